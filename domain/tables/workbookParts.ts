import { Parser } from 'htmlparser2'

import type { Audience } from '../refusal.ts'
import { openArchive } from './archive.ts'
import { limits } from './formats.ts'
import type { TableRow } from './table.ts'

export interface PartReader {
  open?: (tag: string, attributes: Partial<Record<string, string>>) => void
  /** Each stretch of text, for elements that have others within theirs. */
  text?: (part: string) => void
  /** `text` is what stood directly before the closing tag. */
  close?: (tag: string, text: string) => void
}

export interface WorkbookParts {
  has: (name: string) => boolean
  /** Streams a part through the reader, and does nothing for one that is not there. */
  read: (name: string, reader: PartReader) => Promise<void>
}

export const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1)

export const openWorkbook = async (audience: Audience, bytes: Buffer): Promise<WorkbookParts> => {
  const archive = await openArchive(audience, bytes)
  const entries = new Map(archive.entries.map((entry) => [entry.fileName.toLowerCase(), entry]))
  return {
    has: (name) => entries.has(name.toLowerCase()),
    read: async (name, { close, open, text: onText }) => {
      const entry = entries.get(name.toLowerCase())
      if (!entry) return
      let [text, depth] = ['', 0]
      const parser = new Parser(
        {
          onopentag: (tag, attributes) => {
            if (++depth > limits.nesting) throw new Error('The XML is nested too deeply.')
            text = ''
            open?.(withoutPrefix(tag), attributes)
          },
          ontext: (part) => {
            text += part
            onText?.(part)
          },
          onclosetag: (tag) => {
            depth--
            close?.(withoutPrefix(tag), text)
          },
        },
        { xmlMode: true },
      )
      const decoder = new TextDecoder()
      for await (const part of await archive.open(entry))
        parser.write(decoder.decode(part as Buffer, { stream: true }))
      parser.end()
    },
  }
}

export interface NamedSheet {
  name: string
  read: () => Promise<TableRow[]>
}
