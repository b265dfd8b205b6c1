/* Writes bank statements, for the demo, the tests and the benchmark. */

/** A line of a statement. The amount is in cents, and negative where money leaves. */
export interface Line {
  on: string
  amount: number
  name?: string
  iban?: string
  text?: string
  endToEndId?: string
  mandate?: string
  batch?: string
  returnCode?: string
  bankReference?: string
  valueOn?: string
  isPending?: boolean
  isReversal?: boolean
  /** The payments of a batch. */
  details?: Omit<Line, 'on'>[]
}

export interface Frame {
  account?: string
  currency?: string
  /** Without it there are no balances. */
  opening?: number
  closing?: number
  message?: '052' | '053' | '054'
}

const roots = {
  '052': ['BkToCstmrAcctRpt', 'Rpt'],
  '053': ['BkToCstmrStmt', 'Stmt'],
  '054': ['BkToCstmrDbtCdtNtfctn', 'Ntfctn'],
} as const

/** A path of elements around what is given, or nothing. */
const within = (path: string, inner: string | undefined): string =>
  inner ? path.split('/').reduceRight((xml, tag) => `<${tag}>${xml}</${tag}>`, inner) : ''

const text = (path: string, value: string | undefined): string =>
  within(path, value?.replaceAll('&', '&amp;').replaceAll('<', '&lt;'))

const money = (amount: number, currency: string): string =>
  `<Amt Ccy="${currency}">${(Math.abs(amount) / 100).toFixed(2)}</Amt>${text('CdtDbtInd', amount < 0 ? 'DBIT' : 'CRDT')}`

const detail = (line: Omit<Line, 'on'>, currency: string): string => {
  const role = line.amount > 0 || line.returnCode ? 'Dbtr' : 'Cdtr'
  return within(
    'TxDtls',
    within(
      'Refs',
      text('EndToEndId', line.endToEndId ?? 'NOTPROVIDED') + text('MndtId', line.mandate),
    ) +
      money(line.amount, currency) +
      within(
        'RltdPties',
        text(`${role}/Pty/Nm`, line.name) + text(`${role}Acct/Id/IBAN`, line.iban),
      ) +
      text('RmtInf/Ustrd', line.text) +
      text('RtrInf/Rsn/Cd', line.returnCode),
  )
}

const entry = (line: Line, currency: string): string =>
  within(
    'Ntry',
    money(line.amount, currency) +
      text('RvslInd', line.isReversal ? 'true' : undefined) +
      text('Sts/Cd', line.isPending ? 'PDNG' : 'BOOK') +
      text('BookgDt/Dt', line.on) +
      text('ValDt/Dt', line.valueOn ?? line.on) +
      text('AcctSvcrRef', line.bankReference) +
      within(
        'NtryDtls',
        text('Btch/PmtInfId', line.batch) +
          (line.details ?? [line]).map((each) => detail(each, currency)).join(''),
      ),
  )

export const closingOf = (lines: readonly Line[], { closing, opening = 0 }: Frame): number =>
  closing ?? lines.reduce((sum, { amount, isPending }) => sum + (isPending ? 0 : amount), opening)

export const camtOf = (lines: readonly Line[], frame: Frame = {}): string => {
  const { account, currency = 'EUR', message = '053', opening } = frame
  const days = lines.map(({ on }) => on).sort()
  const balance = (code: string, amount: number, day: string | undefined): string =>
    within('Bal', text('Tp/CdOrPrtry/Cd', code) + money(amount, currency) + text('Dt/Dt', day))
  const statement = [
    text('Id', `S-${days[0] ?? ''}`),
    text('Acct/Id/IBAN', account),
    opening === undefined
      ? ''
      : balance('OPBD', opening, days[0]) + balance('CLBD', closingOf(lines, frame), days.at(-1)),
    ...lines.map((line) => entry(line, currency)),
  ]
  return `<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.${message}.001.08">
${within(roots[message].join('/'), statement.join('\n'))}
</Document>
`
}
