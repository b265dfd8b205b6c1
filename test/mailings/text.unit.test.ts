import { badLinkIn, blocksOf, unknownNodeIn } from '../../domain/mailings/text/blocks.ts'
import { rendererOf } from '../../domain/mailings/text/render.ts'
import { faultOf } from '../../domain/outbox/mailFaults.ts'
import { readableOn } from '../../domain/values/color.ts'

const node = (type: string, children: object[], more = {}) => ({ type, children, ...more })
const text = (words: string, format = 0) => ({ type: 'text', text: words, format })
const link = (url: string, words = 'here') => node('link', [text(words)], { fields: { url } })
const root = (...children: object[]) => ({ root: node('root', children) })
const render = (body: object, values = {}) =>
  rendererOf('For {{name}}', blocksOf(body), {
    club: 'A <b> {{name}}',
    color: '#ff0',
    language: 'en',
  })(new Map(Object.entries(values)), { text: 'Foot', label: '' })

test('values stay text, in HTML, in the subject and beside other placeholders', () => {
  const name = '<img src=x>{{other}}$&\r\nBcc: a@b.test'
  const mail = render(root(node('paragraph', [text('<i> {{name}} {{other}}')])), {
    name,
    other: 'O',
  })
  expect(mail.subject).toBe('For <img src=x>{{other}}$& Bcc: a@b.test')
  expect(mail.html).toContain('&lt;i&gt; &lt;img src=x&gt;{{other}}$&amp;\r<br>Bcc: a@b.test O')
  expect(mail.html).toContain('A &lt;b&gt; {{name}}')
  expect(mail.text).toContain(`<i> ${name} O`)
})

test('a placeholder that is partly bold is filled in', () => {
  const body = root(
    node('paragraph', [text('Hi {'), text('{na', 1), text('m'), text('e}} you', 2)]),
  )
  expect(render(body, { name: 'Mia' }).html).toContain('Hi Mia<em> you</em>')
})

test('the plain text has lists, quotes and the addresses of links', () => {
  const item = (...children: object[]) => node('listitem', children)
  const inner = node('list', [item(text('Cash'))], { listType: 'bullet' })
  const body = root(
    node('heading', [text('Agenda')]),
    node('list', [item(text('Reports')), item(inner), item(text('Votes'))], { listType: 'number' }),
    node('paragraph', []),
    node('quote', [
      link('www.club.test/a?b=1&c'),
      { type: 'linebreak' },
      link('https://club.test/', 'club.test'),
    ]),
  )
  const mail = render(body)
  expect(mail.text).toBe(
    'Agenda\n\n1. Reports\n  • Cash\n2. Votes\n\n> here (https://www.club.test/a?b=1&c)\n> club.test\n\n-- \nFoot\n',
  )
  expect(mail.html).toMatch(
    /<li value="2"[^>]*>Votes<\/li><\/ol>[^]*href="https:\/\/www.club.test\/a\?b=1&amp;c"/,
  )
})

test.each(['javascript:alert(1)', '/page', 'https://club.test/{{memberNumber}}', ''])(
  'the link "%s" is named as bad',
  (url) => {
    const body = root(node('paragraph', [link('mailto:a@club.test'), link(url)]))
    expect(badLinkIn(body)).toBe(url)
    expect(render(body).html).not.toContain('javascript')
  },
)

test('a node that no mail shows is named', () => {
  expect(unknownNodeIn(root(node('paragraph', [{ type: 'upload' }])))).toBe('upload')
})

test('a colour that cannot be read is darkened or lightened, and another stays', () => {
  expect([
    readableOn('#fff', '#14603f'),
    readableOn('#fff', '#ff0'),
    readableOn('#000', '#00f'),
  ]).toEqual(['#14603f', '#707000', '#6b6bff'])
})

test.each([
  [
    'RCPT TO',
    '550 5.1.1 <sender@rate.test>: Recipient address rejected: User unknown in relay recipient table',
    'bounced',
  ],
  ['RCPT TO', '550 Requested action not taken: mailbox unavailable', 'bounced'],
  ['RCPT TO', '550 5.4.1 Recipient address rejected: Access denied', 'bounced'],
  ['RCPT TO', '556 5.1.10 The domain takes no mail', 'bounced'],
  ['RCPT TO', '552 5.2.2 Over quota', 'mailbox_full'],
  ['RCPT TO', '550 Mailbox is full', 'mailbox_full'],
  ['RCPT TO', '452 4.2.2 Mailbox full', 'deferred'],
  ['RCPT TO', '450 4.2.0 Greylisted, try again', 'deferred'],
  ['RCPT TO', '550 5.7.1 Not allowed to write to this list', 'rejected'],
  ['RCPT TO', '550 Blocked by policy', 'rejected'],
  ['RCPT TO', '553 5.7.1 <club@club.test>: Sender address rejected: not owned by user', 'sender'],
  ['RCPT TO', '550 5.1.1 <club@club.test>: Sender address rejected: User unknown', 'sender'],
  ['RCPT TO', '554 5.7.1 Relay access denied', 'sender'],
  ['RCPT TO', '554 5.7.1 Client host [192.0.2.1] blocked', 'sender'],
  ['RCPT TO', '550 SMTP AUTH is required', 'login'],
  ['RCPT TO', '550 Please authenticate first', 'login'],
  ['RCPT TO', '450 4.7.1 Too many messages, slow down', 'rate'],
  ['RCPT TO', '550 Domain has exceeded the max emails per hour', 'rate'],
  ['MAIL FROM', '550 No such user', 'sender'],
  ['MAIL FROM', '530 5.7.0 Must issue a STARTTLS command first', 'login'],
  ['MAIL FROM', '451 4.3.0 Local problem', 'server'],
  ['DATA', '550 5.4.5 Daily sending quota exceeded', 'rate'],
  ['DATA', '552 5.3.4 Message size exceeds fixed limit', 'too_large'],
  ['DATA', '550 Not wanted', 'rejected'],
  ['CONN', '421 Service not available', 'server'],
])('after %s, "%s" is %s', (command, response, fault) => {
  expect(faultOf({ command, response, responseCode: parseInt(response) })).toBe(fault)
})

test('what has no answer of a mail server is told by its code or its HTTP status', () => {
  const errors = [
    { code: 'ESOCKET' },
    { code: 'EAUTH', responseCode: 535 },
    { status: 429 },
    { status: 422 },
    {},
  ]
  expect(errors.map(faultOf)).toEqual(['server', 'login', 'rate', 'rejected', 'server'])
})
