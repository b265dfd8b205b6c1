import type { Phrase } from './say.ts'

export const onboardingTexts = {
  register: { en: 'Register', de: 'Registrieren' },
  registerText: {
    en: 'With a login you can ask to join a club, or to found one.',
    de: 'Mit einem Benutzerkonto können Sie einem Verein beitreten oder einen gründen.',
  },
  haveLogin: { en: 'Already registered?', de: 'Schon registriert?' },
  noLogin: { en: 'No login yet?', de: 'Noch kein Benutzerkonto?' },
  registered: {
    en: 'If this address was new, your login is ready. If it had a login already, that one is unchanged.',
    de: 'Wenn die Adresse neu war, ist Ihr Benutzerkonto bereit. Gab es dazu schon eines, bleibt es unverändert.',
  },
  openTheLink: {
    en: 'We are sending you an e-mail. Follow it to finish.',
    de: 'Wir senden Ihnen eine E-Mail. Folgen Sie ihr, um die Registrierung abzuschließen.',
  },
  verify: { en: 'Confirm address', de: 'Adresse bestätigen' },
  verifyText: {
    en: 'Confirm that you have registered {email}.',
    de: 'Bestätigen Sie, dass Sie {email} registriert haben.',
  },
  deadLink: {
    en: 'This link has expired or was replaced. Register again with the same address to get a new one.',
    de: 'Dieser Link ist abgelaufen oder wurde ersetzt. Registrieren Sie sich mit derselben Adresse erneut, um einen neuen zu erhalten.',
  },
  welcome: { en: 'Welcome', de: 'Willkommen' },
  welcomeText: {
    en: 'You are not in a club yet. Ask to join one, or found your own.',
    de: 'Sie sind noch in keinem Verein. Treten Sie einem bei oder gründen Sie einen eigenen.',
  },
  myClubs: { en: 'My clubs', de: 'Meine Vereine' },
  myRequests: { en: 'My requests', de: 'Meine Anträge' },
  toJoin: { en: 'Join {club}', de: 'Beitritt zu {club}' },
  toFound: { en: 'Found {club}', de: 'Gründung von {club}' },
  join: { en: 'Join a club', de: 'Einem Verein beitreten' },
  findClub: { en: 'Find a club', de: 'Verein suchen' },
  noClubFound: { en: 'No club found.', de: 'Kein Verein gefunden.' },
  moreClubs: {
    en: 'There are {count} more. Type to narrow the list.',
    de: 'Es gibt {count} weitere. Tippen Sie, um die Liste einzugrenzen.',
  },
  askToJoin: { en: 'Ask to join', de: 'Beitritt beantragen' },
  askToJoinWhich: { en: 'Ask to join {club}', de: 'Beitritt beantragen: {club}' },
  sharesEmail: {
    en: 'The club gets these details and your e-mail address.',
    de: 'Der Verein erhält diese Angaben und Ihre E-Mail-Adresse.',
  },
  send: { en: 'Send request', de: 'Antrag senden' },
  sent: { en: 'Your request is sent.', de: 'Ihr Antrag ist gesendet.' },
  found: { en: 'Found a club', de: 'Einen Verein gründen' },
  foundText: {
    en: 'The platform’s team decides on your request. Once it is approved, you are the new club’s Admin.',
    de: 'Das Plattform-Team entscheidet über Ihren Antrag. Wird er angenommen, sind Sie Admin des neuen Vereins.',
  },
  askToFound: { en: 'Ask to found a club', de: 'Gründung beantragen' },
  clubName: { en: 'Name of the club', de: 'Name des Vereins' },
  founder: { en: 'Founder', de: 'Gegründet von' },
  founded: {
    en: 'Approved. The club has been created.',
    de: 'Angenommen. Der Verein wurde angelegt.',
  },
  reasonHint: { en: 'The founder sees this.', de: 'Die antragstellende Person sieht dies.' },
  sameName: {
    en: 'There is already a club with this name.',
    de: 'Es gibt bereits einen Verein mit diesem Namen.',
  },
  unconfirmedAddress: {
    en: 'This came from a login. Nobody has confirmed that the e-mail address is the applicant’s.',
    de: 'Dies kam von einem Benutzerkonto. Niemand hat bestätigt, dass die E-Mail-Adresse der antragstellenden Person gehört.',
  },
  myAccount: { en: 'Manage my login', de: 'Mein Benutzerkonto verwalten' },
  switchClub: { en: 'Switch club', de: 'Verein wechseln' },
  switchFrom: { en: '{club}: switch club', de: '{club}: Verein wechseln' },
  everyClub: { en: 'All clubs', de: 'Alle Vereine' },
  open: { en: 'Open', de: 'Öffnen' },
  openWhich: { en: 'Open {club}', de: '{club} öffnen' },
  joinOrFound: {
    en: 'Join or found another club',
    de: 'Weiterem Verein beitreten oder einen gründen',
  },
} as const satisfies Record<string, Phrase>
