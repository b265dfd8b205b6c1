import { readFileSync } from 'node:fs'
import path from 'node:path'

const root = path.join(import.meta.dirname, '..')

/** The folders of `domain` that every subject builds on. */
const foundation = ['values', 'store', 'tables', 'actor', 'audit', 'outbox', 'forms', 'runs']

const [, listed = ''] =
  /subjects = \[([^\]]*)/.exec(readFileSync(path.join(root, 'src/subjects.ts'), 'utf8')) ?? []

/** `foundation` in that list stands for whatever belongs to no subject. */
const order = [...foundation, ...(listed.match(/\w+/g) ?? []), 'entry']

/** These know every subject. */
const entry = /^src\/((index|plugin|subjects)\.ts|(exports|options|sdk)\/)/

/** @type {(file: string) => string} */
const subjectOf = (file) => {
  const relative = path.relative(root, file).replaceAll(path.sep, '/')
  if (entry.test(relative)) return 'entry'
  const [layer, first = '', second = ''] = relative.replace(/\.\w+$/, '').split('/')
  const name = layer === 'src' ? second : first
  if (layer === 'access' || (layer === 'translations' && order.indexOf(name) < foundation.length))
    return 'values'
  if (layer === 'domain') return order.includes(name) ? name : 'values'
  return order.includes(name) && !foundation.includes(name) ? name : 'foundation'
}

/** @type {import('eslint').Rule.RuleModule} */
export const importOrder = {
  create: (context) => ({
    /** @param {import('eslint').Rule.Node & { value: string }} node */
    ':matches(ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration, ImportExpression, TSImportType, TSModuleDeclaration) > Literal[value=/^\\./]':
      (node) => {
        const target = path.resolve(path.dirname(context.filename), node.value)
        const [from, to] = [subjectOf(context.filename), subjectOf(target)]
        // The panel calls through the client, which has the subjects' types and none of their code.
        const isClient = /src.sdk./.test(target) && /src.(admin|react)./.test(context.filename)
        if (order.indexOf(to) > order.indexOf(from) && !isClient)
          context.report({
            node,
            message: `"${from}" comes before "${to}", and so may not import it.`,
          })
      },
  }),
}
