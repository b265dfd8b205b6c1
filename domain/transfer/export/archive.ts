import { PassThrough, Readable } from 'node:stream'

import type { PayloadRequest, Where } from 'payload'
import yazl from 'yazl'

import { type Id, isClubAdmin } from '../../../access/actor.ts'
import { can } from '../../../access/can.ts'
import { rightsOfSet } from '../../../access/permissionSets.ts'
import { accountTexts } from '../../../translations/accounts.ts'
import { collectionLabels } from '../../../translations/labels.ts'
import { say, textIn } from '../../../translations/say.ts'
import { clubById } from '../../actor/findClub.ts'
import { loadActor } from '../../actor/loadActor.ts'
import { recordExport } from '../../audit/recordAction.ts'
import { forbidden } from '../../audit/refusals.ts'
import { readLogo } from '../../clubs/logos.ts'
import { fileOfInvoice } from '../../fees/invoices/invoiceFiles.ts'
import type { FeeInvoice } from '../../fees/rows.ts'
import { openDebitFile } from '../../fees/sepa/debitFiles.ts'
import { readDebits } from '../../fees/sepa/readBatch.ts'
import { invoiceFileTable } from '../../fees/tables.ts'
import { readAttachment } from '../../mailings/attachments.ts'
import type { Attachment } from '../../mailings/rows.ts'
import { isScoped, resourceOfSlug, settingsOf } from '../../settings.ts'
import { asOurs } from '../../store/laterFields.ts'
import { namedTable, query, table } from '../../store/postgres.ts'
import { asSystem, type Club } from '../../store/records.ts'
import type { Cell } from '../../tables/table.ts'
import { writeCsv } from '../../tables/writeCsv.ts'
import { writeXlsx } from '../../tables/writeXlsx.ts'
import { pick } from '../../values/json.ts'
import { exportMembers } from './exportMembers.ts'
import { exportExtras } from './furtherColumns.ts'
import { memberSheet } from './memberSheet.ts'

/* All that a club has here, in formats that need no program of ours. It is sent while it is made. */

interface ArchivePart {
  /** Without its ending: there is a .json and a .csv. */
  file: string
  title: string
  count: number
  fields: { name: string; label: string; pointsTo?: string }[]
}

export interface ArchiveContents {
  club: Club
  parts: ArchivePart[]
  files: Record<'attachments' | 'debits' | 'invoices', number>
}

type Doc = Record<string, unknown> & { id: Id }

/** With the caller's rights, so that what is secret to everyone stays so. */
const pagesOf = async function* (
  req: PayloadRequest,
  collection: string,
  where: Where,
): AsyncGenerator<Doc[]> {
  const find = {
    collection,
    depth: 0,
    joins: false,
    limit: 250,
    overrideAccess: false,
    pagination: false,
    req,
    sort: 'id',
  } as const
  for (let last: Id | undefined, hasMore = true; hasMore;) {
    const { docs } = await req.payload.find({
      ...find,
      where: { and: [where, last === undefined ? {} : { id: { greater_than: last } }] },
    })
    ;[last, hasMore] = [docs.at(-1)?.id, docs.length === find.limit]
    if (docs.length > 0) yield docs
  }
}

const asJson = (pages: AsyncIterable<object[]>): Readable => {
  const text = async function* (): AsyncGenerator<Buffer> {
    let before = '[\n'
    for await (const docs of pages) {
      yield Buffer.from(before + docs.map((doc) => JSON.stringify(doc)).join(',\n'))
      before = ',\n'
    }
    yield Buffer.from(before === ',\n' ? '\n]\n' : '[]\n')
  }
  return Readable.from(text(), { objectMode: false })
}

const asCsv = (pages: AsyncIterable<Doc[]>, headers: string[], language: string): Readable => {
  const cellOf = (value: unknown): Cell =>
    value == null
      ? null
      : typeof value === 'string' || typeof value === 'number'
        ? value
        : JSON.stringify(value)
  const rows = async function* (): AsyncGenerator<Cell[][]> {
    for await (const docs of pages)
      yield docs.map((doc) => headers.map((name) => cellOf(doc[name])))
  }
  return writeCsv({ headers, rows: rows() }, language)
}

/** The plugin's collections and the host's that belong to clubs, each with the filter for this club. */
const collectionsOf = async (
  req: PayloadRequest,
  club: Id,
): Promise<[slug: string, where: Where][]> => {
  const { slugs } = settingsOf(req)
  const actor = await loadActor(req)
  const users = (await asSystem(req, 'role-assignments').all({ club })).map(({ user }) => user)
  return req.payload.config.collections.flatMap(({ flattenedFields, slug }): [string, Where][] => {
    if (slug === slugs.clubs) return [[slug, { id: { equals: club } }]]
    if (slug === slugs.users) return [[slug, { id: { in: users } }]]
    const resource = resourceOfSlug(req.payload, slug)
    const isRead = resource
      ? rightsOfSet.admin[resource]?.read === 'all' && can(actor, 'read', resource)
      : isScoped(req.payload, slug)
    return isRead && flattenedFields.some(({ name }) => name === 'club')
      ? [[slug, { club: { equals: club } }]]
      : []
  })
}

/** Of a login, only what tells whose it is. The rest is theirs, or the host's. */
const loginFields = ['id', 'email', 'username', 'createdAt']

const describe = async (
  req: PayloadRequest,
  club: Club,
  slug: string,
  where: Where,
): Promise<ArchivePart> => {
  const { flattenedFields = [], labels } = req.payload.collections[slug]?.config ?? {}
  const wordsOf = (label: unknown, otherwise: string): string =>
    textIn(club.locale, label, otherwise)
  const isLogins = slug === settingsOf(req).slugs.users
  const fields = flattenedFields
    .filter(
      (field) =>
        field.type !== 'join' && !field.hidden && (!isLogins || loginFields.includes(field.name)),
    )
    .map((field) => ({
      name: field.name,
      label: wordsOf('label' in field && field.label, ''),
      pointsTo: 'relationTo' in field ? [field.relationTo].flat().join(', ') : undefined,
    }))
  const { totalDocs } = await req.payload.count({
    collection: slug,
    disableErrors: true,
    overrideAccess: false,
    req,
    where,
  })
  return {
    file: slug,
    title: isLogins ? say(club.locale, accountTexts.logins) : wordsOf(labels?.plural, slug),
    count: totalDocs,
    fields: [{ name: 'id', label: '' }, ...fields.filter(({ name }) => name !== 'id')],
  }
}

type Add = (name: string, open: () => Promise<Readable> | Readable) => void

/** Each batch's debits and its file for the bank, and each invoice as it was issued. */
const addFeeFiles = async (
  req: PayloadRequest,
  club: Club,
  add: Add,
): Promise<Record<'debits' | 'invoices', number>> => {
  const batches = await asSystem(req, 'debit-batches').all({
    club: club.id,
    count: { greater_than: 0 },
  })
  for (const { count, id, reference, status } of batches) {
    const pages = async function* (): AsyncGenerator<object[]> {
      for (let page = 1; (page - 1) * 1000 < count; page++)
        yield await readDebits(req, id, { limit: 1000, page })
    }
    add(`debits/${reference}.json`, () => asJson(pages()))
    if (status !== 'cancelled')
      add(
        `debits/${reference}.xml`,
        async () => (await openDebitFile(req, id)) ?? Readable.from([]),
      )
  }
  const invoices = await query(req)<
    Pick<FeeInvoice, 'id' | 'number'>
  >`select id, number from ${table(req, 'fee-invoices')}
    join ${namedTable(req.payload, invoiceFileTable)} on invoice_id = id where club_id = ${club.id} order by number`
  for (const invoice of invoices)
    add(`invoices/${invoice.number}.pdf`, async () =>
      Readable.from((await fileOfInvoice(req, invoice)).pdf),
    )
  return { debits: batches.length, invoices: invoices.length }
}

/** Under the key by which a mailing names it. */
const addAttachments = async (req: PayloadRequest, club: Club, add: Add): Promise<number> => {
  const files = await query(
    req,
  )<Attachment>`select distinct f.* from ${table(req, 'club-mailings')},
    jsonb_to_recordset(attachments) f (key text, name text, size int) where club_id = ${club.id} and jsonb_typeof(attachments) = 'array'`
  for (const file of files)
    add(`attachments/${file.key}/${file.name.replace(/^\.+$/, '_')}`, async () =>
      Readable.from(await readAttachment(req, file)),
    )
  return files.length
}

export const archiveOfClub = async (
  req: PayloadRequest,
  pageOf: (contents: ArchiveContents) => string,
): Promise<{ club: Club; zip: Readable }> => {
  const actor = await loadActor(req)
  if (actor.club === null || !isClubAdmin(actor, actor.club))
    throw forbidden(req, actor, { action: 'update', resource: 'clubs' })
  const club = await clubById(req, actor.club)
  await recordExport(req, club.id, 'ZIP', {
    resource: 'clubs',
    document: String(club.id),
    title: club.name,
  })

  const zip = new yazl.ZipFile()
  const output = zip.outputStream.pipe(new PassThrough())
  zip.on('error', (error: Error) => output.destroy(error))
  /** Each is read when its turn has come, and none once the download has ended. */
  const add: Add = (name, open) => {
    zip.addReadStreamLazy(name, (done) => {
      if (output.destroyed) return
      Promise.resolve()
        .then(open)
        .then(
          (source) =>
            done(
              null,
              source.on('error', (error) => output.destroy(error)),
            ),
          (error: unknown) => output.destroy(error as Error),
        )
    })
  }

  const parts = []
  for (const [slug, where] of await collectionsOf(req, club.id)) {
    const part = await describe(req, club, slug, where)
    if (part.count === 0) continue
    const names = part.fields.map(({ name }) => name)
    const pages = async function* (): AsyncGenerator<Doc[]> {
      for await (const docs of pagesOf(req, slug, structuredClone(where)))
        yield docs.map((doc) => pick(doc, names) as Doc)
    }
    add(`data/${slug}.json`, () => asJson(pages()))
    add(`data/${slug}.csv`, () => asCsv(pages(), names, club.locale))
    parts.push(part)
  }
  add('members.xlsx', async () =>
    writeXlsx(
      await memberSheet(req, await exportMembers(req, {}), exportExtras),
      say(club.locale, collectionLabels.members.plural),
    ),
  )
  const files = {
    ...(await addFeeFiles(req, club, add)),
    attachments: await addAttachments(req, club, add),
  }
  const key = asOurs(req.payload, 'clubs', club).logo
  const logo = key && (await readLogo(req, key))
  if (logo) zip.addBuffer(logo, `logo.${key.replace(/.*\./, '')}`)
  zip.addBuffer(Buffer.from(pageOf({ club, parts, files })), 'README.html')
  zip.end()
  return { club, zip: output }
}
