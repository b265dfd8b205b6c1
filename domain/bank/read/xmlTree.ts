import { setImmediate } from 'node:timers/promises'

import { Parser } from 'htmlparser2'

import { readingTexts } from '../../../translations/bank/reading.ts'
import type { Phrase } from '../../../translations/say.ts'
import type { Audience } from '../../refusal.ts'
import { limits } from '../../tables/formats.ts'
import { tooLarge } from '../../tables/table.ts'
import { withoutPrefix } from '../../tables/workbookParts.ts'
import { unreadable } from './statement.ts'

export interface XmlNode {
  tag: string
  attributes: Partial<Record<string, string>>
  text: string
  children: XmlNode[]
  /** Where it starts in the text. */
  at: number
}

/** All that a path such as `Refs/EndToEndId` leads to. */
export const nodesAt = (from: XmlNode | undefined, path: string): XmlNode[] =>
  path
    .split('/')
    .reduce(
      (nodes, tag) =>
        nodes.flatMap(({ children }) => children.filter((child) => child.tag === tag)),
      from ? [from] : [],
    )

export const nodeAt = (from: XmlNode | undefined, path: string): XmlNode | undefined => {
  let node = from
  for (const tag of path.split('/')) node = node?.children.find((child) => child.tag === tag)
  return node
}

/** At the first of the paths that has any. */
export const textAt = (from: XmlNode | undefined, ...paths: string[]): string | undefined => {
  for (const path of paths) {
    const text = nodeAt(from, path)?.text.trim()
    if (text) return text
  }
  return undefined
}

export const lineAt = (xml: string, at: number): number => {
  let line = 1
  for (let end = xml.indexOf('\n'); end !== -1 && end < at; end = xml.indexOf('\n', end + 1)) line++
  return line
}

const sliceLength = 256 * 1024

/**
 * Hands over each element as it closes. One that `take` accepts is dropped from its parent, so a file
 * is never held as a tree. The parser knows XML's five entities and no others, and opens nothing.
 */
export const readXml = async (
  audience: Audience,
  xml: string,
  take: (node: XmlNode, ancestors: readonly XmlNode[]) => boolean,
): Promise<void> => {
  const open: XmlNode[] = []
  let held = 0
  const heldBefore: number[] = []
  const fail = (at: number, cause: Phrase, tag = ''): never => {
    throw unreadable(audience, lineAt(xml, at), cause, {
      tag: tag.slice(0, 30).replace(/\W/g, ''),
      max: limits.nesting,
    })
  }
  const parser: Parser = new Parser(
    {
      onprocessinginstruction: (name) => {
        if (name.startsWith('!')) fail(parser.startIndex, readingTexts.doctype)
      },
      onopentag: (tag, attributes) => {
        if (open.length === limits.nesting) fail(parser.startIndex, readingTexts.tooDeep)
        heldBefore.push(held)
        if (++held > limits.elements) throw tooLarge(audience)
        open.push({
          tag: withoutPrefix(tag),
          attributes,
          text: '',
          children: [],
          at: parser.startIndex,
        })
      },
      ontext: (text) => {
        const node = open.at(-1)
        if (node && (node.children.length === 0 || text.trim())) node.text += text
      },
      onclosetag: (_, isImplied) => {
        const [node, before = 0] = [open.pop(), heldBefore.pop()]
        if (!node) return
        // The parser would close whatever is left open, and skip a tag whose start is lost.
        const closesItself =
          parser.startIndex === node.at && xml.startsWith('/>', parser.endIndex - 1)
        if (isImplied && !closesItself) fail(node.at, readingTexts.unclosed, node.tag)
        if (node.children.length > 0 && node.text.trim())
          fail(node.at, readingTexts.strayText, node.tag)
        if (take(node, open)) held = before
        else open.at(-1)?.children.push(node)
      },
    },
    { xmlMode: true },
  )
  for (let at = 0; at < xml.length; at += sliceLength)
    parser.write(await setImmediate(xml.slice(at, at + sliceLength)))
  parser.end()
}
