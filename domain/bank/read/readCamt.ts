import { readingTexts } from '../../../translations/bank/reading.ts'
import { type Phrase, say } from '../../../translations/say.ts'
import { languageOf } from '../../refusal.ts'
import { type CalendarDate, isCalendarDate } from '../../values/calendarDate.ts'
import { ownValue, pick } from '../../values/json.ts'
import { minorUnits, sumOf } from '../../values/money.ts'
import { spaced } from '../../values/text.ts'
import { movementOf, type Said } from './movement.ts'
import {
  accountIn,
  type BankLine,
  currencyIn,
  ibanIn,
  lineOf,
  maxCharges,
  type Period,
  type Reading,
  type Statement,
  unreadable,
} from './statement.ts'
import { lineAt, nodeAt, nodesAt, readXml, textAt, type XmlNode } from './xmlTree.ts'

/* camt.052, 053 and 054. The versions differ in a few paths, and each lookup names all of them. */

const messages: Partial<Record<string, string>> = { Rpt: '052', Stmt: '053', Ntfctn: '054' }

interface Context extends Reading {
  fail: (node: XmlNode, cause: Phrase) => never
}

const dayAt = (node: XmlNode | undefined, ...paths: string[]): CalendarDate | null => {
  const day = textAt(node, ...paths.flatMap((path) => [`${path}/Dt`, `${path}/DtTm`, path]))?.slice(
    0,
    10,
  )
  return isCalendarDate(day) ? day : null
}

/** Null unless it is in this currency. */
const amountAt = (
  node: XmlNode | undefined,
  currency: string,
  ...paths: string[]
): number | null => {
  const found = paths
    .map((path) => nodeAt(node, path))
    .find((each) => each && (currencyIn(each.attributes.Ccy) ?? currency) === currency)
  return found ? minorUnits(found.text.trim(), currency) : null
}

const signOf = (node: XmlNode | undefined): number | undefined =>
  ownValue({ CRDT: 1, DBIT: -1 }, textAt(node, 'CdtDbtInd') ?? '')

const textsAt = (node: XmlNode | undefined, ...paths: string[]): string[] =>
  paths.flatMap((path) => nodesAt(node, path).map(({ text }) => text))

/** A return keeps the roles of the debit that it undoes, but not with every bank. Ours is never the other party. */
const partyOf = (
  detail: XmlNode | undefined,
  { amount, isUndoing }: { amount: number; isUndoing: boolean },
  account: string | null,
): Pick<Said, 'iban' | 'name'> => {
  const parties = nodeAt(detail, 'RltdPties')
  const [first, second] = (amount > 0 !== isUndoing ? ['Dbtr', 'Cdtr'] : ['Cdtr', 'Dbtr']).map(
    (role) => ({
      name: textAt(
        parties,
        `${role}/Nm`,
        `${role}/Pty/Nm`,
        `${role}/PstlAdr/AdrLine`,
        `${role}/Pty/PstlAdr/AdrLine`,
      ),
      iban: textAt(parties, `${role}Acct/Id/IBAN`, `${role}Acct/Id/Othr/Id`),
    }),
  )
  const isSwapped =
    (account !== null && ibanIn(first?.iban) === account) ||
    (isUndoing && !first?.name && !first?.iban)
  return (isSwapped ? second : first) ?? {}
}

const saidIn = (
  entry: XmlNode,
  detail: XmlNode | undefined,
  amount: number,
  currency: string,
  account: string | null,
): Said => {
  const either = (...paths: string[]): string | undefined =>
    textAt(detail, ...paths) ?? textAt(entry, ...paths)
  // As in `NRTI+109+9002+901`.
  const [, code, , addition] = either('BkTxCd/Prtry/Cd')?.split('+') ?? []
  const family = either('BkTxCd/Domn/Fmly/SubFmlyCd') ?? ''
  const isReversal = /^(true|1)$/.test(textAt(entry, 'RvslInd') ?? '')
  const isReturn = nodeAt(detail, 'RtrInf') !== undefined || ['UPDD', 'PRDD'].includes(family)
  const isUndoing = isReversal || isReturn || /^1(08|09|59)$/.test(code ?? '')
  const onBehalfOf =
    amount > 0 ? textAt(detail, 'RltdPties/UltmtDbtr/Nm', 'RltdPties/UltmtDbtr/Pty/Nm') : undefined
  const text = textsAt(
    detail,
    'RmtInf/Ustrd',
    'RmtInf/Strd/CdtrRefInf/Ref',
    'RmtInf/Strd/CdtrRefInf/CdtrRef',
    'RmtInf/Strd/RfrdDocInf/Nb',
    'RmtInf/Strd/AddtlRmtInf',
    'RtrInf/AddtlInf',
  )
  return {
    amount,
    ...partyOf(detail, { amount, isUndoing }, account),
    text: spaced(...text.filter((each) => !each.startsWith('?REJECT?')).slice(0, 50), onBehalfOf),
    posting: spaced(textAt(detail, 'AddtlTxInf'), textAt(entry, 'AddtlNtryInf')),
    endToEndId: textAt(detail, 'Refs/EndToEndId'),
    mandate: textAt(detail, 'Refs/MndtId'),
    batch:
      textAt(detail, 'Refs/PmtInfId') ??
      textAt(entry, 'NtryDtls/Btch/PmtInfId', 'NtryDtls/Btch/MsgId', 'Btch/PmtInfId') ??
      textAt(detail, 'Refs/MsgId'),
    original: amountAt(detail, currency, 'AmtDtls/InstdAmt/Amt'),
    returnCode: textAt(detail, 'RtrInf/Rsn/Cd', 'RtrInf/RtrRsn/Cd', 'RtrInf/Rsn/Prtry'),
    business: [code, addition],
    isReturn,
    isReversal: isReversal || isReturn,
    isCollection: either('BkTxCd/Domn/Fmly/Cd') === 'IDDT' || ['ESDD', 'PMDD'].includes(family),
  }
}

/** Each detail, and the charges that the bank has kept. Null where those do not add up to the entry. */
const partsOf = (
  entry: XmlNode,
  details: XmlNode[],
  line: Omit<BankLine, 'parts'>,
  account: string | null,
  charges: string,
): Said[] | null => {
  const { amount, currency } = line
  const parts = []
  for (const detail of details) {
    const size = amountAt(detail, currency, 'Amt', 'AmtDtls/TxAmt/Amt', 'AmtDtls/InstdAmt/Amt')
    if (size === null) return null
    parts.push(
      saidIn(entry, detail, size * (signOf(detail) ?? Math.sign(amount)), currency, account),
    )
  }
  const rest = amount - sumOf(parts)
  const chargeOf = (node: XmlNode): number =>
    amountAt(node, currency, 'Chrgs/TtlChrgsAndTaxAmt', 'Chrgs/Rcrd/Amt', 'Chrgs/Amt') ?? 0
  if (rest === 0) return parts
  const areReturns =
    parts.every(({ isReturn }) => isReturn) && rest < 0 && -rest <= maxCharges * parts.length
  return areReturns ||
    [chargeOf(entry), details.reduce((sum, each) => sum + chargeOf(each), 0)].includes(-rest)
    ? [...parts, { amount: rest, posting: charges }]
    : null
}

const accountOf = (statement: XmlNode | undefined): string | null =>
  accountIn(
    textAt(statement, 'Acct/Id/IBAN', 'Acct/Id/Othr/Id', 'Acct/Id/PrtryAcct/Id', 'Acct/Id/BBAN'),
  )

type Found = Pick<Statement, 'account' | 'lines' | 'pending' | 'unsplit'>

const addEntry = (
  { audience, currency: clubs, fail }: Context,
  entry: XmlNode,
  statement: XmlNode,
  found: Found,
): void => {
  const status = textAt(entry, 'Sts/Cd', 'Sts/Prtry', 'Sts') ?? fail(entry, readingTexts.noStatus)
  if (status.toUpperCase() !== 'BOOK') {
    found.pending++
    return
  }
  const currency =
    currencyIn(nodeAt(entry, 'Amt')?.attributes.Ccy ?? textAt(statement, 'Acct/Ccy') ?? clubs) ??
    fail(entry, readingTexts.noCurrency)
  const size = amountAt(entry, currency, 'Amt') ?? fail(entry, readingTexts.noAmount)
  const dated = ['BookgDt', 'ValDt'].find((tag) => nodeAt(entry, tag))
  const line = {
    bookedOn:
      (dated ? dayAt(entry, dated) : dayAt(statement, 'CreDtTm')) ??
      fail(entry, readingTexts.noDate),
    valueOn: dayAt(entry, 'ValDt'),
    amount: size * (signOf(entry) ?? fail(entry, readingTexts.noSign)),
    currency,
    bankReference: lineOf(textAt(entry, 'AcctSvcrRef'), 70),
  }
  const details = [...nodesAt(entry, 'NtryDtls/TxDtls'), ...nodesAt(entry, 'TxDtls')]
  const split =
    details.length > 1
      ? partsOf(
          entry,
          details,
          line,
          found.account,
          say(languageOf(audience), readingTexts.charges),
        )
      : null
  const isOne = details.length === 1 && Number(textAt(entry, 'NtryDtls/Btch/NbOfTxs') ?? 1) <= 1
  const whole = (): Said => {
    const said = saidIn(entry, details[0], line.amount, currency, found.account)
    return isOne
      ? said
      : pick(said, ['amount', 'batch', 'posting', 'business', 'isReversal', 'isCollection'])
  }
  if (details.length > 1 && !split) found.unsplit++
  found.lines.push({
    ...line,
    parts: (split ?? [whole()]).map((said) => movementOf(said, currency)),
  })
}

const periodOf = (statement: XmlNode, currency: string): Omit<Period, 'account'> => {
  const balances = nodesAt(statement, 'Bal')
  const ofType = (...codes: string[]): XmlNode[] =>
    balances.filter((each) => codes.includes(textAt(each, 'Tp/CdOrPrtry/Cd', 'Tp/Cd') ?? ''))
  const interim = ofType('ITBD')
  const opening =
    ofType('OPBD')[0] ?? ofType('PRCD')[0] ?? (interim.length > 1 ? interim[0] : undefined)
  const closing = ofType('CLBD')[0] ?? (opening && interim.at(-1))
  const valueOf = (balance: XmlNode | undefined): number | null => {
    const size = minorUnits(textAt(balance, 'Amt') ?? '', currency)
    return size && size * (signOf(balance) ?? 1)
  }
  return {
    from: dayAt(opening, 'Dt') ?? dayAt(statement, 'FrToDt/FrDtTm'),
    to: dayAt(closing, 'Dt') ?? dayAt(statement, 'FrToDt/ToDtTm'),
    opening: valueOf(opening),
    closing: valueOf(closing),
  }
}

export const readCamt = async (reading: Reading, xml: string): Promise<Statement[]> => {
  const context: Context = {
    ...reading,
    fail: (node, cause) => {
      throw unreadable(reading.audience, lineAt(xml, node.at), cause, { tag: node.tag })
    },
  }
  const statements: Statement[] = []
  const version = /camt\.05[234](\.\d{3}\.\d\d)/.exec(xml.slice(0, 10_000))?.[1] ?? ''
  let found: Found | undefined
  const foundIn = (statement: XmlNode): Found =>
    (found ??= { account: accountOf(statement), lines: [], pending: 0, unsplit: 0 })
  await readXml(reading.audience, xml, (node, ancestors) => {
    const parent = ancestors.at(-1)
    const isInStatement = parent !== undefined && Object.hasOwn(messages, parent.tag)
    // An entry has lost its start, or its statement has.
    if (
      isInStatement
        ? node.tag === 'CdtDbtInd'
        : node.tag === 'Ntry' && ancestors.some(({ tag }) => tag.startsWith('BkToCstmr'))
    )
      context.fail(node, readingTexts.misplaced)
    if (isInStatement && node.tag === 'Ntry') {
      addEntry(context, node, parent, foundIn(parent))
      return true
    }
    const message = parent?.tag.startsWith('BkToCstmr') && ownValue(messages, node.tag)
    if (!message) return false
    const { lines } = foundIn(node)
    const currency =
      lines[0]?.currency ??
      currencyIn(textAt(node, 'Acct/Ccy') ?? nodeAt(node, 'Bal/Amt')?.attributes.Ccy) ??
      reading.currency
    const format = `camt.${message}${version}`
    statements.push({
      ...foundIn(node),
      ...periodOf(node, currency),
      currency,
      format,
      source: format,
    })
    found = undefined
    return true
  })
  return statements
}
