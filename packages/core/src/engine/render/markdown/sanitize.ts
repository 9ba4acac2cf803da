import type { Root } from 'hast'
import { raw } from 'hast-util-raw'
import { defaultSchema, type Schema, sanitize } from 'hast-util-sanitize'

const attributes = defaultSchema.attributes ?? {}
const allowed = (tag: string): NonNullable<Schema['attributes']>[string] =>
  (attributes[tag] ?? []).filter((rule) => !['className', 'id', 'name'].includes(Array.isArray(rule) ? rule[0] : rule))

/** GitHub's rules, and the classes that Hyde's own features need. */
const schema: Schema = {
  ...defaultSchema,
  tagNames: [...(defaultSchema.tagNames ?? []), 'figure', 'figcaption', 'mark', 'abbr', 'small'],
  strip: ['script', 'style', 'iframe', 'noscript', 'textarea', 'template', 'title'],
  // Heading ids must stay as they are. Without capitals they cannot shadow a script's globals or the theme's ids.
  clobber: [],
  attributes: {
    ...attributes,
    '*': [...allowed('*'), ['id', /^([^A-Z]+$|user-content-)/]],
    a: [...allowed('a'), ['className', 'data-footnote-backref', 'permalink']],
    blockquote: [...allowed('blockquote'), ['className', /^callout(-[a-z]+)?$/]],
    figure: [['className', 'code-block']],
    p: [['className', 'callout-title']],
  },
  protocols: { ...defaultSchema.protocols, href: ['http', 'https', 'mailto', 'tel'] },
}

/** Parses raw HTML, then keeps only what cannot run or restyle the page. */
export function sanitizeTree(tree: Root): Root {
  return sanitize(raw(tree), schema) as Root
}
