import { clubMailings } from '../../collections/mailings/clubMailings.ts'
import { mailingExtensions } from '../../collections/mailings/extensions.ts'
import { mailDeliveries } from '../../collections/mailings/mailDeliveries.ts'
import { markRefused } from '../../domain/mailings/bounces/marks.ts'
import { readBounces } from '../../domain/mailings/bounces/readMailbox.ts'
import { findReceived } from '../../domain/mailings/deliveries.ts'
import { forgetOldMail, mailingHoldings } from '../../domain/mailings/holdings.ts'
import { mailingSender } from '../../domain/mailings/mailingSender.ts'
import { mailingTables } from '../../domain/mailings/rows.ts'
import { mailAboutStop, startDueMailings } from '../../domain/mailings/scheduled.ts'
import { mailingMails } from '../../translations/mailings.ts'
import { mailingOperations } from '../api/mailings.ts'
import { subject } from '../subject.ts'

export type * from '../../domain/mailings/rows.ts'

export const mailings = subject({
  collections: { 'club-mailings': clubMailings, 'mail-deliveries': mailDeliveries },
  extensions: mailingExtensions,
  tables: mailingTables,
  operators: [findReceived],
  holds: mailingHoldings,
  operations: mailingOperations,
  mails: { texts: mailingMails, send: mailAboutStop },
  bulkSenders: { mailing: mailingSender },
  onRefusedMail: markRefused,
  upkeep: async (req) => {
    await startDueMailings(req)
    await readBounces(req)
  },
  nightly: { 'club-forget-old-mail': forgetOldMail },
  panel: {
    waiting: { MailNotices: 0.5 },
    memberTasks: { WriteToMember: 4 },
    memberActions: { WriteToMembers: 1 },
  },
})
