import anyAscii from 'any-ascii'

import { spellOutUmlauts } from '../../values/text.ts'

/** In the Latin characters that every SEPA bank takes. It is cut afterwards, because ü grows into ue. */
export const sepaText = (text: string, maxLength: number): string =>
  anyAscii(
    spellOutUmlauts(text)
      .normalize('NFC')
      .replace(/\p{Extended_Pictographic}/gu, ' '),
  )
    .replaceAll('&', '+')
    .replace(/["`]/g, "'")
    .replace(/[^A-Za-z0-9/?:().,'+-]+/g, ' ')
    .trim()
    .slice(0, maxLength)
    .trimEnd()
