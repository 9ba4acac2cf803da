import type { Heading, Parents, Root, RootContent } from 'mdast'
import type { VFile } from 'vfile'
import { idsIn } from '../../html/attributes.ts'
import type { RenderState } from '../types.ts'
import { applyHeadingAttributes, applyInlineAttributes } from './attributes.ts'
import { applyCallout } from './callouts.ts'
import { applyCodeLabel } from './code-labels.ts'
import { addPermalink, assignHeadingIds } from './heading-ids.ts'

export interface FeatureOptions {
  allowHtml: boolean
  words: Readonly<Record<string, string>>
}

// GFM's tag filter.
const FILTERED_TAG = /<(?=\/?(?:title|textarea|style|xmp|iframe|noembed|noframes|script|plaintext)(?:[\s/>]|$))/gi

/** All of Hyde's own Markdown features, as one remark plugin that walks the tree once. */
export function remarkHyde({ allowHtml, words }: FeatureOptions): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    const state = file.data.hyde as RenderState | undefined
    const source = String(file)
    const headings: Heading[] = []
    const ids = new Set(state?.avoidIds)

    function walk(parent: Parents): void {
      const siblings = parent.children as RootContent[]
      for (let index = 0; index < siblings.length; index++) {
        const node = siblings[index] as RootContent
        switch (node.type) {
          case 'text':
            continue
          case 'heading':
            applyHeadingAttributes(node)
            headings.push(node)
            break
          case 'link':
          case 'linkReference':
          case 'image':
          case 'imageReference':
            applyInlineAttributes(node, parent, index)
            if (node.data?.hProperties?.id) ids.add(String(node.data.hProperties.id))
            break
          case 'blockquote':
            if (!node.data?.hProperties) siblings.splice(index, 1, ...applyCallout(node, source, words))
            break
          case 'code':
            siblings[index] = applyCodeLabel(node)
            break
          case 'footnoteDefinition':
            ids.add('footnote-label')
            break
          case 'html':
            // HTML with no position came from a plugin and not from the author. Untrusted HTML is sanitised later.
            if (!allowHtml && node.position && state?.trusted !== false) {
              node.value = node.value.replace(FILTERED_TAG, '&lt;')
            }
            for (const id of idsIn(node.value)) ids.add(id)
            break
        }
        if ('children' in node) walk(node)
      }
    }

    walk(tree)
    const assigned = assignHeadingIds(headings, ids)
    if (state) state.headings = assigned
    if (!state?.permalinks) return
    for (const [index, node] of headings.entries()) {
      const heading = assigned[index]
      if (heading && node.depth > 1) addPermalink(node, heading, words.permalink ?? '')
    }
  }
}
