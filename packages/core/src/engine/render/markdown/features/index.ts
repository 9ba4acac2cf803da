import type { Heading, Parents, Root, RootContent } from 'mdast'
import type { VFile } from 'vfile'
import { isExternal } from '../../../routes/url.ts'
import { idsIn } from '../../html/attributes.ts'
import type { Words } from '../../views/words.ts'
import type { RenderState } from '../types.ts'
import { applyGithubCallout } from './callouts.ts'
import { applyCodeLabel } from './code-labels.ts'
import { assignHeadingIds } from './heading-ids.ts'

export interface FeatureOptions {
  allowHtml: boolean
  words: Words
}

// GFM defines its tag filter on the text of raw HTML. It only escapes a `<`, and is no sanitiser.
const FILTERED_TAG = /<(?=\/?(?:title|textarea|style|xmp|iframe|noembed|noframes|script|plaintext)(?:[\s/>]|$))/gi

/** The words that Markdown's own features print. */
export const MARKDOWN_WORDS = {
  permalink: 'Permalink',
  footnotes: 'Footnotes',
  backToReference: 'Back to reference',
  note: 'Note',
  tip: 'Tip',
  important: 'Important',
  warning: 'Warning',
  caution: 'Caution',
} as const

/** Hyde's own Markdown features, as one remark plugin that walks the tree once. */
export function remarkHyde({ allowHtml, words }: FeatureOptions): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    const state = file.data.hyde as RenderState | undefined
    const headings: Heading[] = []
    const ids = new Set<string>()

    function walk(parent: Parents): void {
      const siblings = parent.children as RootContent[]
      for (let index = 0; index < siblings.length; index++) {
        const node = siblings[index] as RootContent
        switch (node.type) {
          case 'text':
            continue
          case 'heading':
            headings.push(node)
            break
          case 'blockquote':
            applyGithubCallout(node, state?.words ?? words)
            break
          case 'link':
          case 'image':
          case 'definition':
            // The space of `[a](< https://example.org>)` would be percent-encoded, which makes the link relative.
            if (isExternal(node.url)) node.url = node.url.trimStart()
            break
          case 'code':
            siblings[index] = applyCodeLabel(node)
            break
          case 'footnoteDefinition':
            for (const kind of ['fn', 'fnref']) ids.add(`user-content-${kind}-${node.identifier}`).add('footnote-label')
            break
          case 'html':
            // HTML with no position came from a plugin and not from the author. Untrusted HTML is sanitised later.
            if (!allowHtml && node.position && state?.trusted !== false) {
              node.value = node.value.replace(FILTERED_TAG, '&lt;')
            }
            for (const id of idsIn(node.value)) ids.add(id)
            break
        }
        if (node.type !== 'heading' && node.data?.hProperties?.id) ids.add(String(node.data.hProperties.id))
        if ('children' in node) walk(node)
      }
    }

    walk(tree)
    const assigned = assignHeadingIds(headings, ids)
    if (state) state.headings = assigned
  }
}
