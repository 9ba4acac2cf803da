// Makes Tailwind and Hyde's default theme share a page. The theme and the packages have their rules in the layer `hyde`.
import { type AtRule, atRule, type Container, type Root } from 'postcss'
import parseValue from 'postcss-value-parser'
import type { Sheet } from '../bundle/sheets.ts'

/** A later definition of the variant, such as the site's own, takes the place of this one. */
export const PRELUDE = `@custom-variant dark {
  &:where([data-theme="dark"], [data-theme="dark"] *) { @slot; }
  @media (prefers-color-scheme: dark) { &:where(:not([data-theme="light"], [data-theme="light"] *)) { @slot; } }
}
`

// One site may have pages in the default theme and pages in its own design, so the page decides.
const UNTHEMED = ':not(:has(> head > :is(link[href*="hyde/theme.css"], [data-hyde-theme])))'
const UNTHEMED_ROOT = `:where(:root${UNTHEMED}, :host)`
/** The theme's own classes that are utilities too, of Tailwind or of its typography plugin. */
const THEME_CLASS = /^(:where\()?\.(contents|prose|sr-only)(?![\w\\-])/
/** The typography plugin would put highlighted code on a dark ground, and number steps twice. This undoes just that. */
const ABOVE_TYPOGRAPHY = `
  ${UNTHEMED_ROOT} .hyde-code > pre { background: revert-layer; color: revert-layer; padding-inline: revert-layer }
  ${UNTHEMED_ROOT} .hyde-steps > ol { list-style: revert-layer; padding: revert-layer }
  ${UNTHEMED_ROOT} .hyde-steps > ol > li { margin: revert-layer; padding: revert-layer }`
/** Marks the place of the utilities while Tailwind runs. */
const UTILITIES = 'hyde-utilities'

/** The text of a sheet as Tailwind gets it. */
export function fitSource({ file, tree }: Sheet): string {
  const copy = tree.clone()
  const ownName = /[\\/]tailwindcss[\\/](\w+)\.css$/.exec(file)?.[1]
  if (ownName === 'preflight') copy.append(preflightOf(copy))
  if (ownName === 'index')
    copy.walkAtRules('layer', (layer) => void (layer.params === 'base' && layer.replaceWith(preflightOf(layer))))
  copy.walkAtRules('import', (rule) => {
    const { nodes } = parseValue(rule.params)
    // In the layer that the import asks for, the preflight would undo the styles of packages.
    if (nodes[0]?.value.startsWith('tailwindcss/preflight'))
      rule.params = parseValue.stringify(nodes.filter(({ value }) => value !== 'layer')).trim()
  })
  const places: AtRule[] = []
  copy.walkAtRules('tailwind', (rule) => void places.push(rule))
  for (const place of places) place.replaceWith(atRule({ name: 'layer', params: UTILITIES }).append(place.clone()))
  return copy.toString()
}

/** Moves the rules into a layer below the packages' styles, and keeps them from pages that have the default theme. */
function preflightOf(rules: Container): AtRule {
  rules.walkRules((rule) => {
    rule.selectors = rule.selectors.flatMap((selector) => {
      if (selector === ':host') return selector
      if (selector === 'html') return `html:where(${UNTHEMED})`
      return [...(selector === '*' ? [UNTHEMED_ROOT] : []), `${UNTHEMED_ROOT} ${selector}`]
    })
  })
  return atRule({ name: 'layer', params: 'hyde.preflight' }).append([...(rules.nodes ?? [])])
}

/** The text of what Tailwind made, as esbuild gets it. */
export function fitOutput(output: Root): string {
  output.walkAtRules('layer', (layer) => {
    if (layer.params !== UTILITIES) return
    let hasTypography = false
    layer.walkRules((rule) => {
      hasTypography ||= rule.selector.includes('not-prose')
      rule.selectors = rule.selectors.map((selector) =>
        THEME_CLASS.test(selector) ? `${UNTHEMED_ROOT} ${selector}` : selector,
      )
    })
    if (hasTypography) layer.prepend(ABOVE_TYPOGRAPHY)
    layer.replaceWith(layer.nodes ?? [])
  })
  // A browser skips a remote import that follows other rules, as one does that was written after Tailwind's.
  output.prepend(output.nodes.filter((node) => node.type === 'atrule' && node.name === 'import'))
  // The layer that is named first is the lowest, even if a package's sheet comes after this one.
  output.prepend(atRule({ name: 'layer', params: 'hyde' }))
  return output.toString()
}
