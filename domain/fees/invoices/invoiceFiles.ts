import { Readable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'

import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest, Where } from 'payload'

import { type Id, sameId } from '../../../access/actor.ts'
import { mayReadField } from '../../../access/fieldRules.ts'
import { invoiceTexts } from '../../../translations/fees/invoices.ts'
import { collectionLabels } from '../../../translations/labels.ts'
import { memberTexts } from '../../../translations/members.ts'
import { say } from '../../../translations/say.ts'
import { denyField } from '../../actor/gate.ts'
import { loadActor } from '../../actor/loadActor.ts'
import { clubWithRight, readableRow } from '../../audit/clubWithRight.ts'
import { recordExport } from '../../audit/recordAction.ts'
import { readLogo } from '../../clubs/logos.ts'
import { invalidField, refusal } from '../../refusal.ts'
import { settingsOf } from '../../settings.ts'
import { list, namedTable, query, queryValues, table } from '../../store/postgres.ts'
import { asCaller } from '../../store/records.ts'
import { bytesOf, newPaper } from '../../tables/paper.ts'
import { inParts } from '../../tables/turns.ts'
import { slugOf } from '../../values/slug.ts'
import type { FeeInvoice } from '../rows.ts'
import { invoiceFileTable } from '../tables.ts'
import { drawInvoice } from './drawInvoice.ts'
import { type InvoiceContent, printedFields } from './invoiceContent.ts'
import { byNumber } from './invoiceOrder.ts'

/* An invoice's content is stored when it is issued. Its PDF is made when it is first needed, and stored too. */

const files = ({ payload }: PayloadRequest): SQL => namedTable(payload, invoiceFileTable)

type Logos = (key: string | null) => Promise<Buffer | null>

const logoReader = (req: PayloadRequest): Logos => {
  const logos = new Map<string, Buffer | null>()
  return async (key) => {
    if (key !== null && !logos.has(key)) logos.set(key, await readLogo(req, key))
    return logos.get(key ?? '') ?? null
  }
}

export const fileOfInvoice = async (
  req: PayloadRequest,
  { id, number }: Pick<FeeInvoice, 'id' | 'number'>,
): Promise<{ name: string; pdf: Buffer; content: InvoiceContent }> => {
  const [file] = await query(req)<{
    content: InvoiceContent
    base64: string | null
  }>`select content, base64 from ${files(req)} where invoice_id = ${id}`
  if (!file) throw refusal(req, 'invoice_expired')
  const { content } = file
  let { base64 } = file
  if (base64 === null) {
    const paper = await newPaper(
      `${say(content.locale, collectionLabels['fee-invoices'].singular)} ${number}`,
      content.locale,
    )
    await drawInvoice(paper, content, await logoReader(req)(content.club.logo))
    // Of two that are made at once, the first counts.
    const [kept] = await queryValues(
      req,
    )<string>`update ${files(req)} set base64 = coalesce(base64, ${(await bytesOf(paper)).toString('base64')})
      where invoice_id = ${id} returning base64`
    base64 = kept ?? ''
  }
  const word = slugOf(
    say(content.locale, collectionLabels['fee-invoices'].singular),
    'invoice',
    '-',
  )
  return { name: `${word}-${number}.pdf`, pdf: Buffer.from(base64, 'base64'), content }
}

/** An invoice shows its payer's address, which a custom set or the host may hide. One's own is always open. */
const refuseHiddenAddress = async (req: PayloadRequest, club: Id, member?: Id): Promise<void> => {
  const [actor, rules] = [await loadActor(req), settingsOf(req).fieldRules.members]
  const field = printedFields.find(
    (name) => !mayReadField(actor, 'members', rules?.[name] ?? {}, { club, id: member }),
  )
  if (field && !actor.members.some((own) => sameId(own, member)))
    throw denyField(req, { action: 'read', resource: 'members', field })
}

export const invoicePdf = async (
  req: PayloadRequest,
  id: unknown,
): ReturnType<typeof fileOfInvoice> => {
  const invoice = await readableRow(req, 'fee-invoices', id)
  await refuseHiddenAddress(req, invoice.club, invoice.member)
  return fileOfInvoice(req, invoice)
}

const maxPrinted = 20_000

/** One file of those selected, in the order of their numbers. It is sent while it is made. Cancelled ones are left out. */
export const printInvoices = async (
  req: PayloadRequest,
  selection: Where = { byPost: { equals: true } },
): Promise<Readable> => {
  const club = await clubWithRight(req, 'read', 'fee-invoices')
  await refuseHiddenAddress(req, club.id)
  const live = { club: { equals: club.id }, cancelledOn: { exists: false } }
  const selected = await asCaller(req, 'fee-invoices').ids(
    { and: [selection, live] },
    maxPrinted + 1,
  )
  if (selected.length > maxPrinted)
    throw invalidField(req, 'where', memberTexts.tooMany, { max: maxPrinted })
  const ids = await queryValues(
    req,
  )<Id>`select id from ${table(req, 'fee-invoices')} join ${files(req)} on invoice_id = id
    where id = any(${list(selected)}) order by ${sql.raw(byNumber.join())}`
  if (ids.length === 0) throw invalidField(req, 'where', invoiceTexts.nothingToPrint)
  await recordExport(req, club.id, ids.length, { resource: 'fee-invoices' })
  const paper = await newPaper(
    say(club.locale, collectionLabels['fee-invoices'].plural),
    club.locale,
  )
  const logoOf = logoReader(req)
  const pages = async function* (): AsyncGenerator<Buffer> {
    for (const part of inParts(ids, 200)) {
      const contents = await queryValues(req)<InvoiceContent>`select content from ${files(req)}
        where invoice_id = any(${list(part)}) order by array_position(${list(part)}, invoice_id)`
      for (const content of contents) {
        await drawInvoice(paper, content, await logoOf(content.club.logo))
        await setImmediate()
        const written = paper.read() as Buffer | null
        if (written) yield written
      }
    }
    yield await bytesOf(paper)
  }
  return Readable.from(pages(), { objectMode: false })
}

export const invoicesInCopy = (req: PayloadRequest, member: Id): Promise<object[]> =>
  query(
    req,
  )`select id, number, total::float8, issued_on as "issuedOn", due_on as "dueOn", cancelled_on as "cancelledOn", content -> 'lines' as lines
    from ${table(req, 'fee-invoices')} left join ${files(req)} on invoice_id = id where member_id = ${member} order by created_at, id`

const yearsKept = 10

/** For an erased payer, the name and address go once no law asks for them: ten years after the invoice's year has ended. */
export const dropExpiredInvoices = async (req: PayloadRequest, now: Date): Promise<void> => {
  await query(
    req,
  )`delete from ${files(req)} f using ${table(req, 'fee-invoices')} i, ${table(req, 'members')} m
    where i.id = f.invoice_id and m.id = i.member_id and m.erased_at is not null and i.issued_on < ${`${now.getUTCFullYear() - yearsKept}-01-01`}`
}
