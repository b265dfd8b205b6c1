import { spaced } from '../../values/text.ts'

const particles = new Set(
  'von vom van zu zum zur de del della der den di da du dos la le ten ter el al bin'.split(' '),
)

const suffix = /,?\s+([JS]r\.?|(?:jr|sr|jun|sen)\.|II|III|IV)$/

const isInCapitals = (word: string): boolean => /\p{Lu}{2}/u.test(word) && !/\p{Ll}/u.test(word)

/** A comma or a name in capitals says which part is the last name. Otherwise the column's order does. */
export const splitName = (
  cell: string,
  isLastFirst: boolean,
): { firstName: string; lastName: string } => {
  const [ending, title] = suffix.exec(cell) ?? []
  if (ending && title && /\s/.test(cell.slice(0, -ending.length))) {
    const { firstName, lastName } = splitName(cell.slice(0, -ending.length), isLastFirst)
    return { firstName, lastName: `${lastName} ${title}` }
  }
  const comma = cell.indexOf(',')
  if (comma > 0)
    return { lastName: cell.slice(0, comma).trim(), firstName: cell.slice(comma + 1).trim() }
  const words = cell.split(/\s+/)
  const capitals = words.filter(isInCapitals)
  // Two capitals alone may be initials.
  if (capitals.some(({ length }) => length > 2) && capitals.length < words.length) {
    return {
      lastName: capitals.join(' '),
      firstName: words.filter((word) => !isInCapitals(word)).join(' '),
    }
  }
  const isParticle = (word: string): boolean => particles.has(word.toLowerCase())
  if (isLastFirst) {
    const end =
      Math.max(
        words.findIndex((word) => !isParticle(word)),
        0,
      ) + 1
    return { lastName: words.slice(0, end).join(' '), firstName: words.slice(end).join(' ') }
  }
  const particle = words.findIndex((word, at) => at > 0 && isParticle(word))
  const start = particle > 0 ? particle : words.length - 1
  return { firstName: words.slice(0, start).join(' '), lastName: words.slice(start).join(' ') }
}

const salutations = new Map([
  ...'herr herrn hr mr mister monsieur m'.split(' ').map((word) => [word, 'male'] as const),
  ...'frau fr frl mrs ms miss madame mme mlle mademoiselle'
    .split(' ')
    .map((word) => [word, 'female'] as const),
  ['mx', 'diverse'] as const,
])

const titleWord =
  /^(?:(?:prof|dr|dres|dipl|ing|mag|med|dent|vet|phil|jur|rer|nat|pol|habil|univ|pfr|pr|h\.c|lic|rev|päd|kfm|kffr|psych|inf)\.-?)+(?:-?\p{L}+\.)?$|^(?:Dr|Prof|Professor|Professorin|Doktor|DDr\.?|PD)$/iu

interface Forms {
  gender?: string
  title?: string
}

/** Takes words such as "Frau" and "Dr." out of a name. A bare `M.` is an initial there, and in a cell of its own a Monsieur. */
export const withoutForms = (
  cell: string,
  { isName }: { isName: boolean },
): Forms & { rest: string } => {
  const found: Forms = {}
  const words = cell.split(/\s+|(?<=\b(?:Dr|Prof)\.)(?=\p{Lu}\p{Ll}+(?![.\p{L}]))/u)
  const rest = words.filter((word, at) => {
    const isAtStart = at === 0 || words[at - 1]?.endsWith(',')
    const gender =
      isAtStart &&
      !(isName && (words.length > 2 ? /^m\.?$/i : /^(m|fr|hr)\.?$/i).test(word)) &&
      salutations.get(word.toLowerCase().replace(/\.$/, ''))
    if (gender) found.gender = gender
    // As a last name it has no two words after it.
    else if (
      titleWord.test(word.replace(/,$/, '')) ||
      (/^(?:(?:Pfarrer|Pastor|RA)(?:in)?|Sir)$/.test(word) && words.length - at > 2)
    )
      found.title = spaced(found.title, word.replace(/,$/, ''))
    else return true
    return false
  })
  return isName && rest.length === 0
    ? { rest: cell }
    : { ...found, rest: rest.join(' ').replace(/,$/, '') }
}

const additions =
  /\s*[([][^)\]]*[)\]]|,?\s+(?:geb\.|geborene?|née)\s[^,]*|,?\s+(?:M\.?A\.|B\.?A\.|[BM]\.?Sc\.?|MBA|Ph\.?D\.?|LL\.M\.)(?=,|$)|,\s+(?:MD|Esq\.?)$|\s*[†*]+|\s+[-–]\s+[^,]*$/gu

/** Without what stands in brackets, a maiden name, a degree behind it, and a remark after a dash. */
export const withoutAdditions = (cell: string): string =>
  (cell.length < 300 && cell.replace(additions, '').trim()) || cell

const company =
  /(?:^|\s)(?:g?GmbH|AG|KG|OHG|GbR|UG|e\.\s?V\.|e\.\s?K\.|Ltd\.?|Inc\.?|SARL|Stiftung)(?=$|[\s,(])|^(?:Firma|Fa\.|Familie|Fam\.|Eheleute|Herrn? und Frau|Mr\.? (?:and|&) Mrs\.?|Stadt|Gemeinde) /

export interface WholeName extends Forms {
  firstName?: string
  lastName?: string
  organization?: string
  /** Something stood in it that is neither name nor title. */
  hadAddition: boolean
}

export const readWholeName = (cell: string, isLastFirst: boolean): WholeName => {
  if (company.test(cell) && cell.includes(' ')) return { organization: cell, hadAddition: false }
  const bare = withoutAdditions(cell)
  const { rest, ...forms } = withoutForms(bare, { isName: true })
  // After the first name, a further comma begins a remark.
  const [name = rest] = /^[^,]*,[^,]*(?=,(?!\s*[JS]r\b))/i.exec(rest) ?? []
  return { ...forms, ...splitName(name, isLastFirst), hadAddition: bare !== cell || name !== rest }
}
