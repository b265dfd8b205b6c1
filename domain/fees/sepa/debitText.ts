import type { DueCycle } from './debits.ts'
import { sepaText } from './sepaText.ts'

const maxText = 140

/** In the fullest of three forms that fits. The advance notice lists everything. */
export const textOfDebit = (cycles: readonly DueCycle[]): string => {
  const each = <Key extends keyof DueCycle>(key: Key, among = cycles): DueCycle[Key][] => [
    ...new Set(among.map((cycle) => cycle[key])),
  ]
  const byMember = (words: (own: DueCycle[]) => string): string =>
    each('member')
      .map((member) => words(cycles.filter((cycle) => cycle.member === member)))
      .join(' / ')
  const periods = each('period').sort()
  const span =
    periods.length > 2 ? `${periods[0] ?? ''}..${periods.at(-1) ?? ''}` : periods.join(', ')
  const named = (own: DueCycle[]): string =>
    `${own[0]?.displayName ?? ''} (${own[0]?.memberNumber ?? '-'})`
  const full = byMember(
    (own) =>
      `${own.map(({ period, purpose }) => `${period} ${sepaText(purpose, 45)}`).join(' + ')}, ${named(own)}`,
  )
  const shorter = [
    `${span}: ${byMember((own) => `${own[0]?.displayName ?? ''} ${each('purpose', own).join('+')}`)}`,
    `${span}: ${byMember((own) => own[0]?.displayName ?? '')}`,
  ]
  const forms = (cycles.length > 1 ? [full, ...shorter] : [full]).map((text) =>
    sepaText(text, Infinity),
  )
  return sepaText(forms.find(({ length }) => length <= maxText) ?? forms.at(-1) ?? '', maxText)
}

/** A batch's reference, and a debit's position where it follows. Banks change the case, and break lines anywhere. */
export const ourDebitIn = (
  text: string | null,
): { reference: string; position: number | null } | null => {
  const [, day, code, position] =
    /(2\d{7})-([2-9B-Z]{8})(?:-(\d{1,7}))?/.exec(text?.replace(/\s/g, '').toUpperCase() ?? '') ?? []
  return code
    ? { reference: `${day ?? ''}-${code}`, position: position ? Number(position) : null }
    : null
}
