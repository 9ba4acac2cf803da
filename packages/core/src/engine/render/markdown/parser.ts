import type { Root } from 'mdast'
import { type Data, unified } from 'unified'

export interface Parser {
  name: 'native' | 'remark'
  parse(text: string): Root
}

/** The native parser is some ten times faster, but only remark-parse can take syntax from plugins. */
export async function chooseParser(setting: 'auto' | 'remark', data: Data): Promise<Parser> {
  const hasSyntaxPlugins = Boolean(data.micromarkExtensions?.length || data.fromMarkdownExtensions?.length)
  return (setting === 'auto' && !hasSyntaxPlugins ? await nativeParser() : undefined) ?? remarkParser(data)
}

async function nativeParser(): Promise<Parser | undefined> {
  try {
    const { markdownToMdast } = await import('satteri')
    const options = { features: { frontmatter: false, gfm: true } }
    const parse = (text: string): Root => markdownToMdast(text.replaceAll('\0', '\uFFFD'), options) as Root
    parse('')
    return { name: 'native', parse }
  } catch {
    // There is no binary for this platform.
    return undefined
  }
}

const TILDE = 126

function hasStrikethrough({ text }: NonNullable<Data['micromarkExtensions']>[number]): boolean {
  return [text?.[TILDE] ?? []].flat().some(({ name }) => /strikethrough/i.test(name ?? ''))
}

async function remarkParser(data: Data): Promise<Parser> {
  const [remarkParse, remarkGfm] = await Promise.all([import('remark-parse'), import('remark-gfm')])
  const processor = unified().use(remarkParse.default).use(remarkGfm.default).freeze()
  const [gfm] = processor.data().micromarkExtensions ?? []
  // Ours would take each tilde that a plugin's own strikethrough leaves, as with `singleTilde: false`.
  if (gfm && data.micromarkExtensions?.some(hasStrikethrough)) gfm.text = { ...gfm.text, [TILDE]: [] }
  processor.data().micromarkExtensions?.push(...(data.micromarkExtensions ?? []))
  processor.data().fromMarkdownExtensions?.push(...(data.fromMarkdownExtensions ?? []))
  return { name: 'remark', parse: (text) => processor.parse(text) }
}
