import { views } from '../../access/pages.ts'
import { reportTexts } from '../../translations/reports.ts'
import { reportOperations } from '../api/reports.ts'
import { subject } from '../subject.ts'

export const reports = subject({
  operations: reportOperations,
  views: {
    ReportsView: {
      path: views.reports,
      title: 'Reports',
      needs: { action: 'read', resource: 'members' },
      link: reportTexts.title,
      section: 'club',
    },
  },
})
