import fs from 'node:fs'
import { parseEnv } from 'node:util'

/**
 * Line by line. Given the whole file, Node drops the variable after a line of spaces or a stray word,
 * and with SERVER_URL gone, the club's address would serve the demo. No message shows a value.
 */
export const readEnvFile = (file: string): NodeJS.Dict<string> => {
  const variables: NodeJS.Dict<string> = {}
  for (const [index, text] of fs.readFileSync(file, 'utf8').split('\n').entries()) {
    const [line, place] = [text.trim(), `Line ${index + 1} of ${file}`]
    if (line === '' || line.startsWith('#')) continue
    const [, name, value = ''] = /^(?:export\s+)?(\w+)\s*=\s*(.*)$/.exec(line) ?? []
    if (!name) throw new Error(`${place} is not NAME=value. A comment begins with #.`)
    if (/^(?!["'`])[^\s#]*#/.test(value) && !/=\s+#/.test(line))
      throw new Error(
        `${place}: a # would cut ${name} short. Put quotes around the value. In a URL, write %23.`,
      )
    Object.assign(variables, parseEnv(`${name}=${value}\n`))
  }
  return variables
}
