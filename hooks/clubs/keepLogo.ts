import { storeLogo } from '../../domain/clubs/logos.ts'
import { pictureLimits } from '../../domain/clubs/pictures.ts'
import { invalidField } from '../../domain/refusal.ts'
import { storedName } from '../../domain/store/laterFields.ts'
import { clubTexts } from '../../translations/clubs.ts'
import type { BeforeChange } from '../write/rule.ts'
import { completeWhole } from '../write/wholeRule.ts'

export const keepLogo: BeforeChange = completeWhole<'clubs'>(async ({ changed, req, row }) => {
  if (!changed('logo')) return null
  if (!row.logo) return { logo: null }
  const logo = await storeLogo(req, row.logo)
  if (logo) return { logo }
  const { bytes, pixels } = pictureLimits
  throw invalidField(req, storedName(req.payload, 'clubs', 'logo'), clubTexts.badLogo, {
    kilobytes: bytes / 1000,
    pixels,
  })
})
