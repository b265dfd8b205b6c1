import { views } from '../../access/pages.ts'
import { doctorTexts } from '../../translations/doctor.ts'
import { doctorOperations } from '../api/doctor.ts'
import { subject } from '../subject.ts'

export const doctor = subject({
  operations: doctorOperations,
  commands: { 'club:doctor': 'doctor/doctor', 'club:record-backup': 'doctor/recordBackup' },
  panel: { waiting: { DoctorNotice: 0.2 } },
  views: {
    DoctorView: {
      path: views.doctor,
      title: 'System check',
      link: doctorTexts.title,
      section: 'administration',
    },
  },
})
