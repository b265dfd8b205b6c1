import { addedLater } from '../../domain/store/laterFields.ts'
import { areaTexts } from '../../translations/area.ts'
import type { Extensions } from '../shared/extensions.ts'
import { field, serverComponent } from '../shared/fields.ts'

export const areaExtensions: Extensions = ({ loginLinks }) => ({
  clubs: {
    after: {
      allowOidc: [
        addedLater(
          field.checkbox('allowClaim', {
            admin: { description: areaTexts.allowClaimHint, hidden: !loginLinks },
          }),
        ),
        field.panel('clubAreaLink', serverComponent('AreaLinkField')),
      ],
    },
  },
  users: {
    after: { clubRole: [field.panel('clubSecondFactor', serverComponent('FactorOfLogin'))] },
  },
})
