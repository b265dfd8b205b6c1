/* What can be imported. The panel shows these too, so this file imports nothing. */

/** What Excel writes in Europe as CSV for Windows, for the Macintosh and for MS-DOS. The likelier come first. */
export const codePages = [
  'windows-1252',
  'macroman',
  'cp850',
  'windows-1250',
  'cp852',
  'windows-1254',
  'windows-1257',
  'windows-1251',
  'windows-1253',
  'cp857',
  'cp775',
  'cp866',
  'cp737',
] as const

/** The last four are read only when they are chosen. */
export const encodings = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  ...codePages,
  'cp437',
  'cp865',
  'iso-8859-2',
  'iso-8859-15',
] as const
export const separators = [',', ';', '\t', '|'] as const

export type Encoding = (typeof encodings)[number]
export type Separator = (typeof separators)[number]

export const limitsInMegabytes = { size: 50, unpacked: 250 } as const

export const limits = {
  bytes: limitsInMegabytes.size * 2 ** 20,
  unpackedBytes: limitsInMegabytes.unpacked * 2 ** 20,
  /** Of XML. */
  nesting: 100,
  /** Of XML, held at once: those of one batch with all its debits. */
  elements: 2_000_000,
  packedFiles: 10_000,
  rows: 250_000,
  columns: 500,
} as const

/** How many rows above the header may be titles. */
export const maxTitleRows = 50
