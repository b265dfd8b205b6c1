import { texts } from './say.ts'

export const invitationTexts = texts('invitations', {
  from: { en: 'The invitation is from {sender}.', de: 'Die Einladung kommt von {sender}.' },
  toLogin: {
    en: 'It is for a login to the data that the club has on {name}.',
    de: 'Sie gilt für einen Zugang zu den Daten, die der Verein über {name} führt.',
  },
  toJoin: { en: 'It is to join the club.', de: 'Sie gilt für den Beitritt zum Verein.' },
  withRole: { en: 'The login gets the role {role}.', de: 'Der Zugang erhält die Rolle {role}.' },
  inviteToLogin: { en: 'Invite to a login', de: 'Zu einem Zugang einladen' },
  inviteOne: {
    en: '{email} gets a link with which to choose a password, and can then see and change their own data.',
    de: '{email} erhält einen Link, um ein Passwort zu wählen, und kann dann die eigenen Daten sehen und ändern.',
  },
  isInvited: { en: 'Invited to a login', de: 'Zu einem Zugang eingeladen' },
  invitationTitle: { en: 'You are invited', de: 'Sie sind eingeladen', du: 'Du bist eingeladen' },
  invitationText: {
    en: 'This invitation is for {email}.',
    de: 'Diese Einladung gilt für {email}.',
  },
  invitationForMember: {
    en: 'This invitation makes {email} the login of {member}.',
    de: 'Mit dieser Einladung wird {email} zum Benutzerkonto von {member}.',
  },
  hasLogin: {
    en: 'There is a login with this address. You need to be logged in with it to accept.',
    de: 'Zu dieser Adresse gibt es ein Benutzerkonto. Zum Annehmen müssen Sie damit angemeldet sein.',
    du: 'Zu dieser Adresse gibt es ein Benutzerkonto. Zum Annehmen musst du damit angemeldet sein.',
  },
  logIn: { en: 'Log in', de: 'Anmelden' },
  acceptButton: { en: 'Accept invitation', de: 'Einladung annehmen' },
  waitingText: {
    en: 'Your application has reached the club. You will get a mail once it has decided.',
    de: 'Ihr Antrag ist beim Verein eingegangen. Sie erhalten eine E-Mail, sobald er entschieden hat.',
    du: 'Dein Antrag ist beim Verein eingegangen. Du erhältst eine E-Mail, sobald er entschieden hat.',
  },
  deadInvitation: {
    en: 'This invitation has expired, or has been used or withdrawn. Please ask the club for a new one.',
    de: 'Diese Einladung ist abgelaufen, wurde verwendet oder zurückgezogen. Bitte fragen Sie den Verein nach einer neuen.',
    du: 'Diese Einladung ist abgelaufen, wurde verwendet oder zurückgezogen. Bitte frag den Verein nach einer neuen.',
  },
  allowInvitationsHint: {
    en: 'While this is off, links that were sent do not work either.',
    de: 'Solange dies aus ist, funktionieren auch gesendete Links nicht.',
  },
  invitedRoleHint: {
    en: 'Left empty, it is the default role.',
    de: 'Bleibt das Feld leer, gilt die Standardrolle.',
  },
  invitedLocaleHint: {
    en: 'Left empty, it is the member’s or the club’s.',
    de: 'Bleibt das Feld leer, gilt die des Mitglieds oder des Vereins.',
  },
  invitedEmailHint: {
    en: 'Saving sends the invitation.',
    de: 'Beim Speichern wird die Einladung gesendet.',
  },
  skipApprovalHint: {
    en: 'The invitee becomes a member as soon as they have filled in the form, in your name.',
    de: 'Die Person wird in Ihrem Namen Mitglied, sobald sie das Formular ausgefüllt hat.',
  },
  loginOfAnother: {
    en: 'This is the login of another member, or of a guardian. The member needs an address of their own.',
    de: 'Das ist das Benutzerkonto eines anderen Mitglieds oder eines Erziehungsberechtigten. Das Mitglied braucht eine eigene Adresse.',
  },
  alreadyInvited: {
    en: 'This address has an open invitation. Send that one again, or revoke it.',
    de: 'Für diese Adresse gibt es eine offene Einladung. Senden Sie diese erneut oder widerrufen Sie sie.',
  },
  future: { en: 'This must be in the future.', de: 'Dies muss in der Zukunft liegen.' },
  expired: { en: 'Expired', de: 'Abgelaufen' },
  resend: { en: 'Send again', de: 'Erneut senden' },
  resent: { en: 'A new link is on its way.', de: 'Ein neuer Link ist unterwegs.' },
  revoke: { en: 'Revoke', de: 'Widerrufen' },
  revoked: { en: 'The invitation is revoked.', de: 'Die Einladung ist widerrufen.' },
  mailFailed: {
    en: 'The mail could not be sent. We keep trying for 7 days.',
    de: 'Die E-Mail konnte nicht gesendet werden. Wir versuchen es 7 Tage lang weiter.',
  },
  senderLostRight: {
    en: 'The sender may no longer make this invitation, so its link does not work. Sending it again makes it yours.',
    de: 'Der Absender darf diese Einladung nicht mehr aussprechen, daher funktioniert der Link nicht. Durch erneutes Senden wird sie zu Ihrer.',
  },
  inviteSelection: { en: 'Invite to a login', de: 'Zu einem Benutzerkonto einladen' },
  invite: { en: 'Invite', de: 'Einladen' },
  inviteEffect: {
    en: 'Each gets a mail with a link to their own login. Left out are those who have a login, have no address, or whose address is invited already or is someone else’s login.',
    de: 'Alle erhalten eine E-Mail mit einem Link zum eigenen Benutzerkonto. Ausgenommen ist, wer schon eines hat, keine Adresse hat oder wessen Adresse bereits eingeladen ist oder zu einem fremden Benutzerkonto gehört.',
  },
  invited: {
    en: 'Invited: {invited}. Left out: {skipped}.',
    de: 'Eingeladen: {invited}. Ausgenommen: {skipped}.',
  },
})

export const invitationMails = texts('mails', {
  invitation: {
    subject: {
      en: 'Your invitation to {club}',
      de: 'Ihre Einladung von {club}',
      du: 'Deine Einladung von {club}',
    },
    paragraphs: [
      {
        en: '{club} invites you. The link works once, until {until}.',
        de: '{club} lädt Sie ein. Der Link gilt einmal, bis zum {until}.',
        du: '{club} lädt dich ein. Der Link gilt einmal, bis zum {until}.',
      },
    ],
    button: { en: 'Open invitation', de: 'Einladung öffnen' },
    footnote: {
      en: 'If you did not expect this mail, ignore it.',
      de: 'Wenn Sie diese E-Mail nicht erwartet haben, ignorieren Sie sie.',
      du: 'Wenn du diese E-Mail nicht erwartet hast, ignoriere sie.',
    },
  },
})
