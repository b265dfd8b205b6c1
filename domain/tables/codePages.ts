import iconv from 'iconv-lite'

import { codePages, type Encoding } from './formats.ts'

/*
 * Tells 8-bit code pages apart by which gives the likeliest names and places. General detectors need
 * running text, and a member list has a few accented words among digits. docs/performance.md compares them.
 */

/** A language's letters beyond ASCII: the common ones, and after the bar the rare ones. */
const alphabets = [
  'äöüß|é',
  'éèç|àâêëîïôûœüù',
  'áéíóñ|úüº',
  'ãçéáí|õóâêôúà',
  'àèò|éìù',
  'æøå|é',
  'åäö|é',
  'ëéï|öè',
  'áðíóö|þúýæé',
  'łąęńóśżć|ź',
  'áéíčřšžěý|ůúňďťó',
  'áéíčšžýľ|ôťňďúóä',
  'áéöóőí|üűú',
  'čćšž|đ',
  'ăşţ|âî',
  'ışüçöğ|âî',
  'āēīšņ|čģķļūž',
  'ėšūžč|ąęįų',
  'õäöü|šž',
].map((letters) => letters.split('|') as [string, string])

const ownScript = /^(?:[\p{Script=Cyrillic}’]+|[\p{Script=Greek}’]+)$/u

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

const vowels = 'aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüýăāąėęēěīıőůūű'
const oddities: [RegExp, number][] = [
  // A sign where a letter should be.
  [
    /[^\p{L}\p{ASCII}’€°–„“”«»§½…\u00a0´·]|(?<=\p{L})[€°§½…«„](?=\p{L})|[€°§½…«»”–]\p{Ll}|(?<=\p{L})[§½«„]|(?<=\p{Ll})[“\u00a0´·](?=\p{Ll})|\p{Ll}{2}’\p{Ll}{2}|[ªµƒˆˇﬁﬂ]/gu,
    7,
  ],
  [
    /\p{Ll}(?!\p{ASCII})\p{Lu}|(?![\p{ASCII}ß])\p{Ll}\p{Lu}|\p{Lu}(?!\p{ASCII})\p{Lu}\p{Ll}|\p{Lu}\p{Lu}(?![\p{ASCII}ß])\p{Ll}/gu,
    6,
  ],
  // Names begin with a capital, and few words are one letter.
  [/^(?!\p{ASCII})\p{Ll}\p{Ll}|^[„“”]\p{Ll}/gu, 3],
  [/^(?![àéèå])\p{L}$/gu, 4],
  [
    /[aeiou][äöèæøåùò]|[èìòù][aeiou]|[ìòùà][a-zà-ÿ]|[^aeiou\P{L}][šžčřç][^aeiouyáéíýě\P{L}]|^[ßðğ]|ç[eiéèn]|õ(?!e)|(?<!o)û(?![trl])|[ao]á|iæ|ię$/giu,
    2,
  ],
  [new RegExp(`[^${vowels}]ß|ß[^${vowels}\\P{L}]{3}`, 'giu'), 3],
]

/** For each alphabet, how well the word's letters fit it. */
const fitsOf = (word: string): number[] => {
  const letters =
    word
      .replaceAll('İ', 'ı')
      .toLowerCase()
      .match(/(?!\p{ASCII})\p{L}/gu) ?? []
  return alphabets.map(([common, rare]) =>
    letters.reduce(
      (sum, letter) => sum + (common.includes(letter) ? 3 : rare.includes(letter) ? 1.5 : -2),
      0,
    ),
  )
}

/** Both scripts have a vowel in about every second place. */
const fitOfOwnScript = (word: string): number => {
  const share = count(word.normalize('NFD'), /[аеиоуыэюяіїєαεηιουω]/giu) / word.length
  const isOdd = /ς.|σ$|^[ьыъЬЫЪ]|[ђѓљњћќџѕјў]/u.test(word) || count(word, /[άέήίόύώ]/giu) > 1
  const lacksAccent = /[α-ω]{4}/.test(word) && !/[άέήίόύώ]/iu.test(word)
  return word.length < 3
    ? -2
    : word.length * (share >= 0.2 && share <= 0.7 && !isOdd && !lacksAccent ? 3 : 0)
}

const plausibility = (words: readonly string[]): number => {
  const byLanguage = alphabets.map(() => 0)
  let score = 0
  for (const word of words) {
    const fits = fitsOf(word)
    score -= oddities.reduce((sum, [pattern, cost]) => sum + cost * count(word, pattern), 0)
    score += 3 * count(word, /^€|€$|^\p{L}’\p{L}/gu)
    if (ownScript.test(word)) score += fitOfOwnScript(word)
    else if (/[\p{Script=Cyrillic}\p{Script=Greek}]/u.test(word)) score -= 6
    else {
      // A list has foreign names, so each word counts by its own best language, and half as much by the list's.
      score += (2 / 3) * Math.max(...fits) - 4 * count(word, /\P{ASCII}(?=\P{ASCII}{2})/gu)
      for (const [at, fit] of fits.entries()) byLanguage[at] = (byLanguage[at] ?? 0) + fit
    }
  }
  return score + Math.max(...byLanguage) / 3
}

/** What a reading must be ahead by to be more than a guess. */
const margin = 1

export interface CodePageGuess {
  encoding: Encoding
  /** One that reads some word otherwise, and is nearly as likely. */
  rival: Encoding | null
}

export const guessCodePage = (bytes: Buffer): CodePageGuess => {
  const first = bytes.findIndex((byte) => byte > 127)
  const sample = bytes.toString('latin1', Math.max(first - 100, 0), first + 1024 * 1024)
  const words = [
    ...new Set(
      sample
        .split(/[^A-Za-z\x80-\xff]+/)
        .filter((word) => word.length < 60 && /[\x80-\xff]/.test(word)),
    ),
  ].slice(0, 200)
  const joined = Buffer.from(words.join('\n'), 'latin1')
  const [best, ...others] = codePages
    .map((encoding, rank) => {
      const text = iconv.decode(joined, encoding)
      return {
        encoding,
        text,
        score: plausibility(text.split('\n')) - (rank === 0 ? 0 : 1 + rank / 5),
      }
    })
    .sort((a, b) => b.score - a.score)
  const rival = others.find(
    ({ score, text }) => best && text !== best.text && best.score - score < margin,
  )
  return { encoding: best?.encoding ?? 'windows-1252', rival: rival?.encoding ?? null }
}
