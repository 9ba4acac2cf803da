import type { Root as HtmlTree } from 'hast'
import type { Root } from 'mdast'
import rehypeStringify from 'rehype-stringify'
import remarkRehype from 'remark-rehype'
import { type PluggableList, unified } from 'unified'
import { VFile, type Options as VFileOptions } from 'vfile'
import { applyAttributes } from './features/attributes.ts'
import { applyHydeCallouts } from './features/callouts.ts'
import { rehypeHeadings } from './features/final-headings.ts'
import { announceHeadingIds } from './features/heading-ids.ts'
import { type FeatureOptions, remarkHyde } from './features/index.ts'
import { chooseParser, type Parser } from './parser.ts'
import { forEveryScript } from './scripts/index.ts'
import type { SyntaxHost } from './syntax/document.ts'
import { type LoadedSyntax, Syntaxes } from './syntax/syntaxes.ts'
import type { RenderState } from './types.ts'
import { allowingUnquotedSlashes } from './unquoted-slashes.ts'

export interface ProcessorOptions extends FeatureOptions {
  parser: 'auto' | 'remark'
  remarkPlugins: PluggableList
  rehypePlugins: PluggableList
  syntaxes: LoadedSyntax[]
  host: SyntaxHost
}

export interface MarkdownProcessor extends Pick<Parser, 'name'> {
  syntaxes: Syntaxes
  toHtml(tree: Root, file: VFileOptions): Promise<{ html: string; file: VFile }>
}

/** The site's one unified processor. */
export async function createProcessor(options: ProcessorOptions): Promise<MarkdownProcessor> {
  const processor = unified()
    // unified attaches one function only once, so each plugin gets a new one before it.
    .use(options.remarkPlugins.flatMap((plugin) => [() => announceHeadingIds(), plugin]))
    .use(remarkHyde, options)
    .use(remarkRehypeInWords, options)
    // Before the rehype plugins, whose own output is trusted.
    .use(() => sanitizeUntrusted)
    .use(options.rehypePlugins)
    .use(rehypeHeadings, options)
    .use(rehypeStringify, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } })
    .freeze()
  const parser = await chooseParser(options.parser, processor.data())
  const parseSyntax = forEveryScript(allowingUnquotedSlashes(parser.parse))
  const parse = (text: string): Root => {
    const tree = parseSyntax(text)
    applyAttributes(tree, text)
    applyHydeCallouts(tree, text)
    return tree
  }
  processor.parser = parse

  return {
    name: parser.name,
    syntaxes: new Syntaxes(options.syntaxes, parse, options.host),
    async toHtml(tree, fileOptions) {
      const file = new VFile(fileOptions)
      return { html: processor.stringify((await processor.run(tree, file)) as HtmlTree, file), file }
    },
  }
}

/** `remark-rehype` takes its labels as options, and each document may have words of its own. */
function remarkRehypeInWords(options: FeatureOptions): (tree: Root, file: VFile) => HtmlTree {
  return (tree, file) => {
    const words = (file.data.hyde as RenderState | undefined)?.words ?? options.words
    const footnoteBackLabel = (index: number, repeat: number): string =>
      `${words.backToReference} ${index + 1}${repeat > 1 ? `-${repeat}` : ''}`
    return remarkRehype({ allowDangerousHtml: true, footnoteLabel: words.footnotes, footnoteBackLabel })(tree, file)
  }
}

async function sanitizeUntrusted(tree: HtmlTree, file: VFile): Promise<HtmlTree> {
  const isUntrusted = (file.data.hyde as RenderState | undefined)?.trusted === false
  return isUntrusted ? (await import('./sanitize.ts')).sanitizeTree(tree) : tree
}
