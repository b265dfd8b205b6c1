type EditorState = Parameters<
  typeof import('@payloadcms/richtext-lexical/html').convertLexicalToHTML
>[0]['data']

/** Nodes whose converters escape every value that they print. */
const shownNodes = new Set([
  'autolink',
  'heading',
  'horizontalrule',
  'linebreak',
  'link',
  'list',
  'listitem',
  'paragraph',
  'quote',
  'tab',
  'text',
])

export const introToHtml = async (intro: unknown): Promise<string> => {
  if (!intro) return ''
  // Loaded on demand: Lexical in the package's root import would reach every CLI call of the host.
  const { convertLexicalToHTML } = await import('@payloadcms/richtext-lexical/html')
  return convertLexicalToHTML({
    data: intro as EditorState,
    disableContainer: true,
    converters: ({ defaultConverters }) => ({
      ...Object.fromEntries(
        Object.entries(defaultConverters).filter(([type]) => shownNodes.has(type)),
      ),
      unknown: () => '',
    }),
  })
}
