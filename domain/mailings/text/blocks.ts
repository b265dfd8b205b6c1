/* Lexical's tree as a flat list, from which the HTML, the plain text and a letter are made. Pure. */

export interface Span {
  text: string
  isBold?: boolean
  isItalic?: boolean
  isUnderlined?: boolean
  href?: string
}

export interface Block {
  kind: 'heading' | 'item' | 'paragraph' | 'quote' | 'rule'
  spans: Span[]
  /** Of an item: how many lists it is in, and its number if they are counted. */
  depth: number
  number?: number
}

interface Node {
  type?: unknown
  children?: Node[]
  text?: unknown
  format?: unknown
  listType?: unknown
  start?: unknown
  fields?: { url?: unknown } | null
}

const known =
  'root paragraph heading quote list listitem horizontalrule text linebreak tab link autolink'.split(
    ' ',
  )

const rootOf = (body: unknown): Node => (Object(body) as { root?: Node }).root ?? { type: 'root' }

const nodesIn = (node: Node): Node[] => [node, ...(node.children ?? []).flatMap(nodesIn)]

/** The type of a node that no mail can show, such as a picture or a table. */
export const unknownNodeIn = (body: unknown): string | undefined =>
  nodesIn(rootOf(body))
    .map(({ type }) => String(type))
    .find((type) => !known.includes(type))

const urlOf = ({ fields }: Node): string =>
  typeof fields?.url === 'string' ? fields.url.trim() : ''

/** Only where it can lead from a mail. */
const hrefOf = (node: Node): string | undefined => {
  const url = urlOf(node).replace(/^(?=[\w-]+(\.[\w-]+)+(\/|$))/, 'https://')
  return /^(https?:\/\/|mailto:|tel:)/i.test(url) && URL.canParse(url) ? url : undefined
}

/** A link's address that leads nowhere, or that has a placeholder, which would not be filled in. */
export const badLinkIn = (body: unknown): string | undefined =>
  nodesIn(rootOf(body))
    .filter(({ type }) => type === 'link' || type === 'autolink')
    .flatMap((node) => (hrefOf(node) && !/\{\{|%7B%7B/i.test(urlOf(node)) ? [] : urlOf(node)))[0]

const spansOf = (node: Node, href?: string): Span[] => {
  if (node.type === 'linebreak') return [{ text: '\n' }]
  if (node.type === 'list') return []
  if (typeof node.text !== 'string')
    return (node.children ?? []).flatMap((child) => spansOf(child, hrefOf(node) ?? href))
  const has = (bit: number): boolean => (Number(node.format) & bit) > 0
  return [{ text: node.text, isBold: has(1), isItalic: has(2), isUnderlined: has(8), href }]
}

export const placeholderPattern = /\{\{([^{}]*)\}\}/g

/** A placeholder that is partly bold is in several nodes. It goes whole into the first. */
const withWholePlaceholders = (spans: readonly Span[]): Span[] => {
  const whole = spans.map(({ text }) => text).join('')
  const found = [...whole.matchAll(placeholderPattern)]
  let [from, end] = [0, 0]
  return spans.flatMap((span) => {
    end += span.text.length
    const cut = found.find(({ 0: { length }, index }) => index < end && end < index + length)
    const to = cut ? cut.index + cut[0].length : end
    const text = whole.slice(from, to)
    from = to
    return text ? { ...span, text } : []
  })
}

const blocksIn = (node: Node, depth: number): Block[] => {
  const { children = [], type } = node
  const spans = withWholePlaceholders(spansOf(node))
  if (type === 'horizontalrule') return [{ kind: 'rule', spans: [], depth }]
  if (type !== 'list')
    return [{ kind: type === 'heading' || type === 'quote' ? type : 'paragraph', spans, depth }]
  let number = Number(node.start) || 1
  return children.flatMap((item) => {
    const inner = (item.children ?? []).filter((child) => child.type === 'list')
    // Lexical puts an inner list into an item of its own.
    const own =
      inner.length > 0 && inner.length === item.children?.length ? [] : blocksIn(item, depth + 1)
    return [
      ...own.map((block): Block => ({
        ...block,
        kind: 'item',
        number: node.listType === 'number' ? number++ : undefined,
      })),
      ...inner.flatMap((list) => blocksIn(list, depth + 1)),
    ]
  })
}

export const textOf = ({ spans }: Block): string => spans.map(({ text }) => text).join('')

/** Without empty paragraphs: each block has its own space below it. */
export const blocksOf = (body: unknown): Block[] =>
  (rootOf(body).children ?? [])
    .flatMap((node) => blocksIn(node, 0))
    .filter((block) => block.kind === 'rule' || textOf(block).trim() !== '')

export const markerOf = ({ number }: Block): string => (number === undefined ? '•' : `${number}.`)

/** For where a link cannot be clicked: its address follows its words, unless they are the same. */
export const withLinksSpelled = (spans: readonly Span[]): Span[] =>
  spans.flatMap((span, at) => {
    const { href, text } = span
    const address = href?.replace(/^(mailto|tel):/i, '')
    const isSaid =
      address?.replace(/^https?:\/\/|\/$/g, '') === text.replace(/^https?:\/\/|\/$/g, '')
    return address && !isSaid && spans[at + 1]?.href !== href
      ? [span, { text: ` (${address})` }]
      : span
  })
