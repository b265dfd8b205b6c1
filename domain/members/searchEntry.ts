import { customPath } from '../customFields/customPath.ts'
import type { SearchEntry } from '../store/memberSearch.ts'
import type { Member } from '../store/rows.ts'
import { searchFold, searchWords } from '../values/searchText.ts'

export const searchedFields = [
  'firstName',
  'lastName',
  'email',
  'memberNumber',
  'street',
  'houseNumber',
  'postalCode',
  'city',
  'country',
] as const

export const searchEntryOf = (
  member: Pick<Member, 'club' | 'id'> & Partial<Member>,
): SearchEntry => {
  const values = [
    ...searchedFields.map((name) => [name, member[name]] as const),
    ...Object.entries(member.customFields ?? {}).map(
      ([slug, value]) => [customPath(slug), value] as const,
    ),
  ]
  return {
    member: member.id,
    club: member.club,
    nameWords: searchWords(`${member.firstName ?? ''} ${member.lastName ?? ''}`),
    parts: Object.fromEntries(
      values.flatMap(([path, value]) =>
        value == null || typeof value === 'boolean' ? [] : [[path, searchFold(String(value))]],
      ),
    ),
  }
}
