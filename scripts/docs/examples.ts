import { fence, type Page } from './pages.ts'

/** The README's two examples go into files that the reader has. These are the lines around them. */
const surroundings: Record<string, (code: string) => string> = {
  'README-1.ts': (code) => `${code}import { buildConfig } from 'payload'\n`,
  'README-2.ts': (code) =>
    code.replace(
      '\n\n',
      `\nexport const POST = async (payload: import('payload').Payload, request: Request) => {\n`,
    ) + '}\n',
}

/** What `// … your config` stands for: all that Payload insists on. */
const yourConfig = `declare const yourConfig: Pick<import('payload').Config, 'db' | 'secret'>`

/** A page's TypeScript blocks as modules, by file name. Each line keeps the number that it has on the page. */
export const examplesOf = ({ file, text }: Page): [name: string, source: string][] =>
  [...text.matchAll(fence)]
    .filter(([, , language]) => language === 'ts' || language === 'typescript')
    .map(({ 3: code = '', index }, at) => {
      const name = `${file.replace(/^docs\/|\.md$/g, '')}-${at + 1}.ts`
      const above = '\n'.repeat(text.slice(0, index).split('\n').length)
      const whole = (surroundings[name]?.(code) ?? code).replace(
        '// … your config',
        '...yourConfig,',
      )
      return [name, `${above}${whole}${yourConfig}\nexport {}\n`]
    })
