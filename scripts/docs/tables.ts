import fs from 'node:fs'

import ts from 'typescript'
import { z } from 'zod'

import { aFile, commonCodes, type Operation } from '../../src/api/shared/route.ts'
import { checkOptions } from '../../src/options/checkOptions.ts'
import { subjects } from '../../src/subjects.ts'
import { refusalsByStatus } from '../../translations/refusals.ts'

const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n')

const listed = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(', ')

const keysIn = ({ allOf = [], properties = {} }: z.core.JSONSchema.JSONSchema): string[] => [
  ...allOf.flatMap(keysIn),
  ...Object.keys(properties),
]

const keysOf = (schema: z.ZodType | undefined): string[] =>
  schema ? keysIn(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })) : []

/** The page of routes explains these once. */
const ordinaryParameters = ['club', 'depth', 'limit', 'locale', 'page']

const takes = ({ body, form, query }: Operation): string => {
  const parameters = keysOf(query).filter((key) => !ordinaryParameters.includes(key))
  const sent = form === aFile ? 'raw bytes' : listed(keysOf(body ?? form))
  return [sent, listed(parameters.map((key) => `?${key}`))].filter(Boolean).join(', ')
}

const gives = ({ answer, status }: Operation): string => {
  const keys = keysOf(answer)
  const shape = keys.includes('totalDocs') ? 'paged `docs`' : listed(keys)
  return [status, shape].filter(Boolean).join(' ')
}

const routeRow = ([route, operation]: [string, Operation]): string[] => {
  const { graphQL, isPublic, refuses = [], summary } = operation
  const parts = { Takes: takes(operation), Gives: gives(operation) }
  return [
    `\`${route}\`${isPublic ? '°' : ''}${graphQL ? `<br>\`${graphQL}\`` : ''}`,
    [summary, ...Object.entries(parts).flatMap(([verb, what]) => (what ? `${verb} ${what}` : []))]
      .map((sentence) => `${sentence}.`)
      .join(' '),
    listed([...new Set(refuses)]),
  ]
}

/** For the subjects whose names a reader would not look for. */
const headings: Record<string, string> = {
  foundation: 'General',
  accounts: 'Logins',
  oidc: 'OpenID Connect',
  onboarding: 'Registering',
  transfer: 'Import and export',
  payments: 'Paying online',
  area: 'Member area',
  doctor: 'System check',
}

/** A subject does not know its own name, but the list of subjects has them in order. */
const subjectNames = (): string[] =>
  /subjects = \[([^\]]*)\]/.exec(fs.readFileSync('src/subjects.ts', 'utf8'))?.[1]?.match(/\w+/g) ??
  []

const routes = (): string =>
  subjectNames()
    .flatMap((name, at) => {
      const rows = Object.entries<Operation>({ ...(subjects[at]?.operations as object) }).map(
        routeRow,
      )
      const heading = headings[name] ?? name.replace(/^./, (first) => first.toUpperCase())
      return rows.length > 0 ? [`## ${heading}`, table(['Route', 'Does', 'Refuses'], rows)] : []
    })
    .join('\n\n')

const codes = (): string =>
  table(
    ['Status', 'Codes'],
    Object.entries(refusalsByStatus).map(([status, messages]) => [
      status,
      listed(Object.keys(messages).sort()),
    ]),
  )

const membersOf = (file: string, name: string): readonly ts.TypeElement[] => {
  const source = ts.createSourceFile(
    file,
    fs.readFileSync(file, 'utf8'),
    ts.ScriptTarget.Latest,
    true,
  )
  const found = source.statements
    .filter(ts.isInterfaceDeclaration)
    .find((each) => each.name.text === name)
  if (!found) throw new Error(`${file} declares no ${name}.`)
  return found.members
}

/** The words are the option's comment, the link its `@see`, and the default what the check fills in. */
const optionRow = (member: ts.TypeElement): string[] => {
  const name = member.name?.getText() ?? ''
  const comment = ts.getJSDocCommentsAndTags(member).find(ts.isJSDoc)
  const words = ts.getTextOfJSDocComment(comment?.comment)?.replace(/\s+/g, ' ')
  if (!words) throw new Error(`The option ${name} needs a comment.`)
  const page = /@see docs\/(\S+)/.exec(comment?.getText() ?? '')?.[1]
  const value = (checkOptions({}) as Record<string, unknown>)[name]
  const byDefault = ['boolean', 'number'].includes(typeof value) ? JSON.stringify(value) : null
  return [
    page ? `[\`${name}\`](${page})` : `\`${name}\``,
    byDefault
      ? `${words.replace(` Default: ${byDefault}.`, '')} Default: \`${byDefault}\`.`
      : words,
  ]
}

const options = (): string =>
  table(
    ['Option', 'Meaning'],
    [
      ...membersOf('src/options/pluginOptions.ts', 'ClubPluginOptions'),
      ...membersOf('src/options/declarations.ts', 'DeclarationOptions'),
    ]
      .sort((one, other) =>
        String(one.name?.getText()).localeCompare(String(other.name?.getText()), 'en'),
      )
      .map(optionRow),
  )

/** By the name in a page's `<!-- generated:NAME -->`. */
export const tables: Record<string, () => string> = {
  codes,
  commonCodes: () => `Any route can also refuse with ${listed(commonCodes)}.`,
  options,
  routes,
}
