/** The demo club's settings, fields and groups. */

export const customFields: object[] = [
  { name: 'Trikotgröße', type: 'select', options: ['S', 'M', 'L', 'XL'] },
  { name: 'Fotoerlaubnis', type: 'boolean', description: 'Fotos dürfen auf die Website.' },
  { name: 'Helferstunden', type: 'integer', writableBy: ['normal_user'] },
  { name: 'Erste-Hilfe-Kurs', type: 'date' },
  { name: 'Interner Vermerk', type: 'text', readableBy: ['normal_user'] },
]

const welcome = 'Fußball, Turnen & Chor seit 1912. Wir freuen uns auf Sie!'
const paragraph = {
  type: 'paragraph',
  version: 1,
  children: [{ type: 'text', version: 1, format: 0, text: welcome }],
}

export const joinForm: object = {
  enabled: true,
  intro: { root: { type: 'root', version: 1, children: [paragraph] } },
  fields: [
    ...['firstName', 'lastName', 'email', 'birthDate'].map((name) => ({ name, required: true })),
    ...['phone', 'street', 'houseNumber', 'postalCode', 'city'].map((name) => ({ name })),
    ...['trikotgroesse', 'fotoerlaubnis'].map((slug) => ({ name: `customFields.${slug}` })),
    ...['wishedGroups', 'message'].map((name) => ({
      name,
      ways: ['form', 'invitation', 'account'],
    })),
    { name: 'guardian' },
  ],
}

interface DemoGroup {
  name: string
  /** Who is put into it. A department has only subgroups. */
  ages: [from: number, to: number]
  parent?: string
  color?: string
  icon?: string
  description?: string
  openToJoin?: boolean
}

export const groups: DemoGroup[] = [
  { name: 'Sport', ages: [1, 0], color: '#5b6b7a' },
  {
    name: 'Fußball',
    parent: 'Sport',
    ages: [19, 39],
    color: '#1a9a5c',
    icon: '⚽',
    description: 'Dienstag und Donnerstag, 19 Uhr',
  },
  {
    name: 'Jugend',
    parent: 'Fußball',
    ages: [7, 18],
    color: '#7cb518',
    icon: '⚽',
    description: 'Mittwoch, 17 Uhr',
  },
  { name: 'Fußball Ü40', parent: 'Fußball', ages: [40, 62], color: '#0f766e', icon: '⚽' },
  { name: 'Turnen', parent: 'Sport', ages: [12, 70], color: '#d6336c', icon: '🤸' },
  { name: 'Kinderturnen', parent: 'Turnen', ages: [4, 11], color: '#f76707', icon: '🤸' },
  {
    name: 'Lauftreff',
    parent: 'Sport',
    ages: [16, 65],
    color: '#2f86d6',
    icon: '🏃',
    openToJoin: true,
    description: 'Sonntag, 9 Uhr am Vereinsheim',
  },
  { name: 'Chor', ages: [30, 90], color: '#7048e8', icon: '🎵', description: 'Montag, 20 Uhr' },
  { name: 'Wandern', ages: [55, 90], color: '#a16207', icon: '🥾', openToJoin: true },
]
