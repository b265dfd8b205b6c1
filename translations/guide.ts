import { texts } from './say.ts'

export const guideTexts = texts('guide', {
  link: { en: 'Help', de: 'Hilfe' },
  title: { en: 'A guide for the board', de: 'Anleitung für den Vorstand' },
  /** Payload's own text has gaps for a number and a label. */
  selectAll: { en: 'Select all', de: 'Alle auswählen' },
  intro: {
    en: 'The everyday tasks, step by step. If you do not see a button, your role does not allow it: ask the club’s admin.',
    de: 'Die alltäglichen Aufgaben, Schritt für Schritt. Fehlt Ihnen eine Schaltfläche, erlaubt Ihre Rolle das nicht. Fragen Sie dann den Admin des Vereins.',
  },
})

/** A placeholder is the name of a page or a button. */
export const guideTasks = texts('tasks', {
  applications: {
    title: { en: 'Approve an application', de: 'Einen Aufnahmeantrag annehmen' },
    steps: [
      {
        en: 'Open {applications}, and click the name.',
        de: 'Öffnen Sie {applications} und klicken Sie auf den Namen.',
      },
      {
        en: 'Check the fee type and the day of joining, and click {approve}. The new member gets a mail with their number and fee.',
        de: 'Prüfen Sie Beitragsart und Eintrittsdatum und klicken Sie auf {approve}. Das neue Mitglied erhält eine E-Mail mit Nummer und Beitrag.',
      },
      {
        en: 'For an application on paper, open {members} and click {createNew}.',
        de: 'Für einen Antrag auf Papier öffnen Sie {members} und klicken auf {createNew}.',
      },
    ],
  },
  member: {
    title: { en: 'Change a member’s details', de: 'Die Daten eines Mitglieds ändern' },
    steps: [
      {
        en: 'Open {members}, type a part of the name, and click it.',
        de: 'Öffnen Sie {members}, tippen Sie einen Teil des Namens und klicken Sie ihn an.',
      },
      {
        en: 'Change the address or whatever is new, and click {save}.',
        de: 'Ändern Sie die Anschrift oder was sonst neu ist, und klicken Sie auf {save}.',
      },
      {
        en: 'The buttons at the top do the rest, such as {addToGroup}.',
        de: 'Alles Weitere erledigen die Schaltflächen oben, etwa {addToGroup}.',
      },
      {
        en: 'For a new bank account, click {addMandate} further down. New debit batches use the newest mandate. A batch that is already made keeps the old account.',
        de: 'Für ein neues Bankkonto klicken Sie weiter unten auf {addMandate}. Neue Einzüge nutzen das neueste Mandat. Ein schon erstellter Einzug bleibt beim alten Konto.',
      },
    ],
  },
  exit: {
    title: { en: 'Record that someone leaves', de: 'Einen Austritt eintragen' },
    steps: [
      {
        en: 'Open the member, and click {recordExit}.',
        de: 'Öffnen Sie das Mitglied und klicken Sie auf {recordExit}.',
      },
      {
        en: 'Pick the reason. For a resignation, the last day follows the club’s notice period. For a death, enter its day: mandates and mail end with it.',
        de: 'Wählen Sie den Grund. Bei einer Kündigung folgt der letzte Tag der Frist des Vereins. Bei einem Todesfall tragen Sie den Todestag ein. Mandate und E-Mails enden damit.',
      },
      {
        en: 'Do not delete the member: the books need them. Whoever comes back gets {rejoin} on the same page.',
        de: 'Löschen Sie das Mitglied nicht, die Buchhaltung braucht es noch. Wer zurückkommt, erhält auf derselben Seite einen {rejoin}.',
      },
    ],
  },
  fees: {
    title: {
      en: 'Charge the fees, and record a payment',
      de: 'Beiträge berechnen und eine Zahlung erfassen',
    },
    steps: [
      {
        en: 'Open {fees}, and click {run}. You see the sum first, and nobody is charged twice.',
        de: 'Öffnen Sie {fees} und klicken Sie auf {run}. Sie sehen zuerst die Summe, und niemand wird doppelt belastet.',
      },
      {
        en: 'For cash or a single transfer, open the member and click {recordPayment}.',
        de: 'Für Bargeld oder eine einzelne Überweisung öffnen Sie das Mitglied und klicken auf {recordPayment}.',
      },
      {
        en: 'If it was the wrong person or amount, open {account} on the member’s page and click {reverse} beside the payment. Then record it anew.',
        de: 'War es die falsche Person oder der falsche Betrag, öffnen Sie beim Mitglied {account} und klicken neben der Zahlung auf {reverse}. Erfassen Sie sie dann neu.',
      },
    ],
  },
  reminder: {
    title: { en: 'Remind those who have not paid', de: 'An offene Beiträge erinnern' },
    steps: [
      {
        en: 'Open {fees}, and click {unpaid}. Tick the box above the rows. It takes only this page, so if there are more, click {selectAll} at the top right.',
        de: 'Öffnen Sie {fees} und klicken Sie auf {unpaid}. Setzen Sie das Häkchen über den Zeilen. Es gilt nur für diese Seite. Gibt es weitere, klicken Sie oben rechts auf {selectAll}.',
      },
      {
        en: 'Click {remind}. You see the mail and who gets it, before anything is sent.',
        de: 'Klicken Sie auf {remind}. Sie sehen die E-Mail und ihre Empfänger, bevor etwas gesendet wird.',
      },
      {
        en: 'Those with no e-mail address are listed there too. Phone them or write a letter: a click on the name leads to their details.',
        de: 'Dort steht auch, wer keine E-Mail-Adresse hat. Rufen Sie an oder schreiben Sie einen Brief. Ein Klick auf den Namen führt zu den Kontaktdaten.',
      },
    ],
  },
  debits: {
    title: { en: 'Collect by direct debit', de: 'Per Lastschrift einziehen' },
    steps: [
      {
        en: 'Open {batches}, click {createNew}, check the day and click {save}. The batch has every open fee with a mandate. If a batch is waiting already, click that one.',
        de: 'Öffnen Sie {batches}, klicken Sie auf {createNew}, prüfen Sie den Tag und klicken Sie auf {save}. Der Einzug enthält jeden offenen Beitrag mit Mandat. Wartet schon ein Einzug, klicken Sie diesen an.',
      },
      {
        en: 'Click {announce}, and tell those with no e-mail address yourself. Then click {download}, and upload that file in your online banking on one of the days that the page names.',
        de: 'Klicken Sie auf {announce} und benachrichtigen Sie alle ohne E-Mail-Adresse selbst. Klicken Sie dann auf {download} und laden Sie die Datei an einem der genannten Tage in Ihrem Online-Banking hoch.',
      },
      {
        en: 'When the money has come, read the bank statement, or click {settle}.',
        de: 'Ist das Geld da, lesen Sie den Kontoauszug ein oder klicken auf {settle}.',
      },
    ],
  },
  bank: {
    title: { en: 'Read a bank statement', de: 'Einen Kontoauszug einlesen' },
    steps: [
      {
        en: 'In your online banking, download the statement as camt, MT940 or CSV.',
        de: 'Laden Sie im Online-Banking den Auszug als camt, MT940 oder CSV herunter.',
      },
      {
        en: 'Open {fees}, click {readStatement}, choose the file, and click {book}.',
        de: 'Öffnen Sie {fees}, klicken Sie auf {readStatement}, wählen Sie die Datei und klicken Sie auf {book}.',
      },
      {
        en: 'What is certain is booked. For the rest, click {decide} on the dashboard, and click the suggested member or pick another. Ignore what is no fee, such as rent or a donation.',
        de: 'Was eindeutig ist, wird gebucht. Für den Rest klicken Sie in der Übersicht auf {decide} und dann auf das vorgeschlagene Mitglied, oder Sie wählen ein anderes. Was kein Beitrag ist, etwa Miete oder eine Spende, ignorieren Sie.',
      },
    ],
  },
  mailing: {
    title: { en: 'Write to the members', de: 'An die Mitglieder schreiben' },
    steps: [
      {
        en: 'Open {mailings}, and click {createNew}. Write the mail, and choose everyone or some groups.',
        de: 'Öffnen Sie {mailings} und klicken Sie auf {createNew}. Schreiben Sie die E-Mail und wählen Sie alle oder einzelne Gruppen.',
      },
      {
        en: 'Members can turn news off. The call to the general meeting is of the kind {official}, which reaches everyone.',
        de: 'Neuigkeiten können Mitglieder abbestellen. Die Einladung zur Mitgliederversammlung hat die Art {official} und erreicht alle.',
      },
      {
        en: 'Click {saveAndCheck}, look at the preview, and click {sendNow}. For those with no address, you can print letters.',
        de: 'Klicken Sie auf {saveAndCheck}, sehen Sie die Vorschau an und klicken Sie auf {sendNow}. Für alle ohne Adresse können Sie Briefe drucken.',
      },
    ],
  },
  lists: {
    title: {
      en: 'Get a list, or the figures for the federation',
      de: 'Eine Liste oder die Zahlen für den Verband holen',
    },
    steps: [
      {
        en: 'Open {members}, narrow the list to a group if you like, and click {export}. It gives Excel, a list to print or address labels.',
        de: 'Öffnen Sie {members}, grenzen Sie die Liste bei Bedarf auf eine Gruppe ein und klicken Sie auf {export}. Sie erhalten Excel, eine Druckliste oder Adressetiketten.',
      },
      {
        en: '{reports} counts the members by year of birth and gender, and lists birthdays and anniversaries.',
        de: '{reports} zählt die Mitglieder nach Jahrgang und Geschlecht und nennt Geburtstage und Jubiläen.',
      },
    ],
  },
  logins: {
    title: {
      en: 'Give someone on the board a login',
      de: 'Jemandem aus dem Vorstand einen Zugang geben',
    },
    steps: [
      {
        en: 'As an admin, open {invitations} and click {createNew}. Pick the member and a role, and click {save}.',
        de: 'Öffnen Sie als Admin {invitations} und klicken Sie auf {createNew}. Wählen Sie das Mitglied und eine Rolle und klicken Sie auf {save}.',
      },
      {
        en: 'Vorstand and Buchhaltung only read. Kassenwart looks after members and money. Admin can do everything.',
        de: 'Vorstand und Buchhaltung lesen nur. Kassenwart pflegt Mitglieder und Geld. Admin darf alles.',
      },
      {
        en: 'If they have a login already, or leave the board, change the role on their page under {users}.',
        de: 'Hat die Person schon einen Zugang, oder verlässt sie den Vorstand, ändern Sie die Rolle auf ihrer Seite unter {users}.',
      },
    ],
  },
})
