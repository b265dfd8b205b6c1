import type { Payload, PayloadRequest } from 'payload'

import { asOurs } from '../store/laterFields.ts'
import { asSystem } from '../store/records.ts'
import { customPath } from '../values/customValues.ts'
import { spellingsOf } from '../values/email.ts'
import { displayNameOf } from '../values/personName.ts'
import { digitsOf, searchFold, searchWords } from '../values/searchText.ts'
import { type SearchEntry, writeSearchEntries } from './list/memberSearch.ts'
import type { Member } from './rows.ts'

export const searchedFields = [
  'firstName',
  'lastName',
  'email',
  'phone',
  'memberNumber',
  'street',
  'houseNumber',
  'postalCode',
  'city',
  'country',
  'title',
  'organization',
  'mobile',
] as const

export const searchEntryOf = (
  payload: Payload,
  row: Pick<Member, 'club' | 'id'> & Partial<Member>,
): SearchEntry => {
  const member = asOurs(payload, 'members', row)
  const parts: Record<string, string> = {}
  for (const name of searchedFields) {
    const text = member[name]
    if (text != null)
      parts[name] =
        name === 'phone' || name === 'mobile'
          ? digitsOf(text)
          : searchFold(name === 'email' ? spellingsOf(text).join(' ') : text)
  }
  for (const [slug, value] of Object.entries(row.customFields ?? {})) {
    if (typeof value !== 'boolean') parts[customPath(slug)] = searchFold(String(value))
  }
  const { firstName, lastName, organization } = member
  return {
    member: member.id,
    club: member.club,
    sortName: row.sortName ?? '',
    joinDate: row.joinDate ?? null,
    exitDate: row.exitDate ?? null,
    nameWords: searchWords(displayNameOf({ firstName, lastName, organization })),
    parts,
  }
}

/** For entries from before both spellings of an international address were searched. */
export const addSpellingsToSearch = async (req: PayloadRequest): Promise<void> => {
  const members = await asSystem(req, 'members').all({ email: { contains: 'xn--' } })
  await writeSearchEntries(
    req,
    members.map((row) => searchEntryOf(req.payload, row)),
  )
}
