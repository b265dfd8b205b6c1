import { addedLater } from '../../domain/store/laterFields.ts'
import { unmarkNewAddress } from '../../hooks/mailings/memberRules.ts'
import { mailingTexts } from '../../translations/mailings.ts'
import type { Extensions } from '../shared/extensions.ts'
import { clientComponent, field, serverComponent, sidebar } from '../shared/fields.ts'

export const mailingExtensions: Extensions = () => ({
  members: {
    after: {
      clubStanding: [field.panel('clubBounce', serverComponent('BounceNotice'))],
      clubMembership: [
        addedLater(
          field.checkbox('wantsNews', {
            defaultValue: true,
            admin: {
              ...sidebar,
              description: mailingTexts.wantsNewsHint,
              components: { Cell: clientComponent('YesNoCell') },
            },
          }),
        ),
      ],
    },
    hooks: { beforeChange: [unmarkNewAddress] },
  },
  groups: { after: { description: [field.panel('clubWrite', serverComponent('WriteToGroup'))] } },
})
