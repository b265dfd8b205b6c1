import { texts } from '../say.ts'

const button = { en: 'See your fees', de: 'Beiträge ansehen' }

export const feeMails = texts('mails', {
  mandateGiven: {
    subject: {
      en: 'Your direct debit mandate for {club}',
      de: 'Ihr Lastschriftmandat für {club}',
      du: 'Dein Lastschriftmandat für {club}',
    },
    paragraphs: [
      {
        en: 'We confirm this mandate for the fees of {name}. It replaces any earlier one.',
        de: 'wir bestätigen dieses Mandat für die Beiträge von {name}. Es ersetzt ein etwaiges früheres.',
      },
    ],
    button: { en: 'See your fees', de: 'Beiträge ansehen' },
    footnote: {
      en: 'If you did not give it, please contact the club at once.',
      de: 'Wenn Sie es nicht erteilt haben, wenden Sie sich bitte sofort an den Verein.',
      du: 'Wenn du es nicht erteilt hast, wende dich bitte sofort an den Verein.',
    },
  },
  feeReminder: {
    subject: {
      en: 'Your membership fee at {club}',
      de: 'Ihr Mitgliedsbeitrag bei {club}',
      du: 'Dein Mitgliedsbeitrag bei {club}',
    },
    paragraphs: [
      {
        en: 'According to our records, {total} in membership fees is still unpaid for {name}:',
        de: 'nach unseren Unterlagen sind für {name} noch {total} an Mitgliedsbeiträgen offen:',
      },
    ],
    button,
    footnote: {
      en: 'If you have paid meanwhile, please ignore this mail.',
      de: 'Wenn Sie inzwischen gezahlt haben, betrachten Sie diese E-Mail bitte als gegenstandslos.',
      du: 'Wenn du inzwischen gezahlt hast, betrachte diese E-Mail bitte als gegenstandslos.',
    },
  },
  secondFeeReminder: {
    subject: {
      en: 'Second reminder: your membership fee at {club}',
      de: 'Zweite Erinnerung: Ihr Mitgliedsbeitrag bei {club}',
      du: 'Zweite Erinnerung: dein Mitgliedsbeitrag bei {club}',
    },
    paragraphs: [
      {
        en: 'We have reminded you before, and {total} in membership fees is still unpaid for {name}:',
        de: 'trotz unserer Erinnerung sind für {name} weiterhin {total} an Mitgliedsbeiträgen offen:',
      },
    ],
    button,
    footnote: {
      en: 'If you have paid meanwhile, please ignore this mail.',
      de: 'Wenn Sie inzwischen gezahlt haben, betrachten Sie diese E-Mail bitte als gegenstandslos.',
      du: 'Wenn du inzwischen gezahlt hast, betrachte diese E-Mail bitte als gegenstandslos.',
    },
  },
  finalFeeReminder: {
    subject: {
      en: 'Final reminder: your membership fee at {club}',
      de: 'Letzte Mahnung: Ihr Mitgliedsbeitrag bei {club}',
      du: 'Letzte Mahnung: dein Mitgliedsbeitrag bei {club}',
    },
    paragraphs: [
      {
        en: 'This is our final reminder. Please pay now, or get in touch with the board: {total} in membership fees is still unpaid for {name}:',
        de: 'dies ist unsere letzte Mahnung. Bitte zahlen Sie jetzt oder wenden Sie sich an den Vorstand. Für {name} sind noch {total} an Mitgliedsbeiträgen offen:',
        du: 'dies ist unsere letzte Mahnung. Bitte zahle jetzt oder wende dich an den Vorstand. Für {name} sind noch {total} an Mitgliedsbeiträgen offen:',
      },
    ],
    button,
    footnote: {
      en: 'If you have paid meanwhile, please ignore this mail.',
      de: 'Wenn Sie inzwischen gezahlt haben, betrachten Sie diese E-Mail bitte als gegenstandslos.',
      du: 'Wenn du inzwischen gezahlt hast, betrachte diese E-Mail bitte als gegenstandslos.',
    },
  },
  feeInvoice: {
    subject: { en: 'Invoice {number} from {club}', de: 'Rechnung {number} von {club}' },
    paragraphs: [
      {
        en: 'Attached is invoice {number} for {name}. It comes to {total}, and is due on {day}.',
        de: 'anbei die Rechnung {number} für {name} über {total}, fällig am {day}.',
      },
    ],
    button,
  },
  debitNotice: {
    subject: {
      en: '{club} will debit your account on {day}',
      de: '{club} bucht am {day} von Ihrem Konto ab',
      du: '{club} bucht am {day} von deinem Konto ab',
    },
    paragraphs: [
      {
        en: 'On {day} we will collect {total} in membership fees for {name} by SEPA direct debit:',
        de: 'am {day} ziehen wir für {name} Mitgliedsbeiträge von {total} per SEPA-Lastschrift ein:',
      },
    ],
    button,
    footnote: {
      en: 'If the account is someone else’s, please pass this notice on to them.',
      de: 'Gehört das Konto jemand anderem, geben Sie diese Ankündigung bitte weiter.',
      du: 'Gehört das Konto jemand anderem, gib diese Ankündigung bitte weiter.',
    },
  },
  newMandate: {
    subject: {
      en: '{club} needs a new direct debit mandate',
      de: '{club} braucht ein neues Lastschriftmandat',
    },
    paragraphs: [
      {
        en: 'We can no longer collect the fees for {name} from the account {iban}.',
        de: 'wir können die Beiträge für {name} nicht mehr vom Konto {iban} einziehen.',
      },
    ],
    button: { en: 'Give a new mandate', de: 'Neues Mandat erteilen' },
    footnote: {
      en: 'Please get in touch with the board to give a new mandate. Do not send your IBAN by e-mail.',
      de: 'Bitte wenden Sie sich an den Vorstand, um ein neues Mandat zu erteilen. Senden Sie Ihre IBAN nicht per E-Mail.',
      du: 'Bitte wende dich an den Vorstand, um ein neues Mandat zu erteilen. Sende deine IBAN nicht per E-Mail.',
    },
  },
})
