import { views } from '../../access/pages.ts'
import { guideTexts } from '../../translations/guide.ts'
import { subject } from '../subject.ts'

export const guide = subject({
  views: { GuideView: { path: views.guide, title: 'Help', link: guideTexts.link } },
})
