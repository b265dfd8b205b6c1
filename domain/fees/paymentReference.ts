import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { recordsOf } from '../store/insertRows.ts'
import { asStored, laterColumns } from '../store/laterFields.ts'
import { list, query, queryValues, table, tableNameOf } from '../store/postgres.ts'
import { inParts } from '../tables/turns.ts'
import { inFours, mod97 } from '../values/bank.ts'
import { randomCode } from './sepa/mandates.ts'

/** ISO 11649: `RF`, two check digits, and twelve random signs. It tells nothing of the member, and is never given twice. */
export const newPaymentReference = (): string => {
  const code = randomCode(12)
  const rest = mod97(`${code}RF00`)
  return `RF${String(98 - rest).padStart(2, '0')}${code}`
}

/** A Swiss QR-IBAN takes no ISO 11649 reference, but 26 digits and a check digit. These are made from it. */
export const referenceFor = (iban: string, reference: string): string => {
  if (!/^(CH|LI)\d\d3[01]/.test(iban)) return reference
  const digits = reference
    .slice(4)
    .replace(/./g, (sign) => String(parseInt(sign, 36)).padStart(2, '0'))
    .padStart(26, '0')
  let carry = 0
  for (const digit of digits) carry = Number('0946827135'[(carry + Number(digit)) % 10])
  return `${digits}${(10 - carry) % 10}`
}

export const printedReference = (reference: string): string =>
  reference.startsWith('RF') ? inFours(reference) : reference.replace(/\d(?=(\d{5})+$)/g, '$& ')

/** To those who have none: the first release's members, and rows that raw SQL has made. */
export const givePaymentReferences = async (
  req: PayloadRequest,
  among?: readonly Id[],
): Promise<void> => {
  const { payload } = req
  const [members, column] = [table(req, 'members'), laterColumns(req, 'members').paymentReference]
  const ids = await queryValues(req)<Id>`select id from ${members}
    where ${column} is null ${among ? sql`and id = any(${list(among)})` : sql``}`
  for (const part of inParts(ids, 5000)) {
    const rows = part.map((id) =>
      asStored(payload, 'members', { id, paymentReference: newPaymentReference() }),
    )
    await query(req)`update ${members} m set ${column} = n.${column}
      from ${recordsOf(payload, tableNameOf(payload, 'members'), rows)} where m.id = n.id and m.${column} is null`
  }
}
