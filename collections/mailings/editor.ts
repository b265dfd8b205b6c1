import type { RichTextField } from 'payload'

import { clientComponent } from '../shared/fields.ts'

/**
 * It offers what a mail and a letter can show, whatever the host's own editor has. The host's config has
 * loaded Lexical by the time that this is called, and the package's root import stays free of it.
 */
export const mailEditor: RichTextField['editor'] = async (args) => {
  const lexical = await import('@payloadcms/richtext-lexical')
  const placeholders = lexical.createServerFeature({
    key: 'clubPlaceholders',
    feature: { ClientFeature: clientComponent('PlaceholderFeature') },
  })
  return lexical.lexicalEditor({
    admin: { hideGutter: true, hideAddBlockButton: true, hideDraggableBlockElement: true },
    features: [
      lexical.ParagraphFeature(),
      lexical.HeadingFeature({ enabledHeadingSizes: ['h2'] }),
      lexical.BoldFeature(),
      lexical.ItalicFeature(),
      lexical.UnderlineFeature(),
      lexical.UnorderedListFeature(),
      lexical.OrderedListFeature(),
      lexical.BlockquoteFeature(),
      lexical.HorizontalRuleFeature(),
      lexical.LinkFeature({ enabledCollections: [] }),
      lexical.FixedToolbarFeature(),
      placeholders(),
    ],
  })(args)
}
