import type { Range } from '../../../text/body.ts'
import { pairTags, tagsOf } from '../../../text/html.ts'
import { tokenize } from '../blade/tokens.ts'
import { Template } from './template.ts'

/** By these, one knows the elements of HydePHP's head and scripts, which Hyde has its own of. */
const STOCK_ELEMENT =
  /^<title|^<meta[^>]*(charset|viewport|color-scheme)|^<link[^>]*(favicon\.ico|\bapp\.css|\bhyde\.css)|^<script[^>]*(\b(app|hyde)\.js|\/alpinejs@|cdn\.tailwindcss)|^<script.*(color-theme|tailwind\.config|TailwindCSS Play)|^<style>\s*\[x-cloak\][^}]*\}\s*<\//is
const STOCK_BLADE =
  /^@(include\(['"]hyde::layouts|stack\(['"](head|meta|styles|scripts)['"])|^\{.*(config\(['"]hyde\.(head|scripts)|Includes::html\(['"](head|scripts)|(->|::)metadata\(|renderPageMetadata|Meta::render|Vite::)|^\{\{--/s

const blanked = (text: string, ranges: Range[]): string =>
  ranges.reduce(
    (rest, { start, end }) => rest.slice(0, start) + rest.slice(start, end).replace(/./g, ' ') + rest.slice(end),
    text,
  )

/** What a site has added to one of the views that make HydePHP's head and scripts. Its lines stay where they were. */
export function additionsTo({ file, text }: Template): Template {
  const code = tokenize(text).flatMap((token) =>
    token.kind === 'text' ? [] : { ...token, start: token.at, end: token.at + token.typed.length },
  )
  // PHP has `>` and quotes, at which the parser of HTML would end a tag.
  const tags = tagsOf(blanked(text, code))
  const ends = pairTags(tags)
  const elements = tags.flatMap((tag) => (tag.isClosing ? [] : { start: tag.start, end: (ends.get(tag) ?? tag).end }))
  const stock = [
    ...elements.filter(({ start, end }) => STOCK_ELEMENT.test(text.slice(start, end))),
    ...code.filter(({ typed }) => STOCK_BLADE.test(typed)),
  ]
  return new Template(file, blanked(text, stock))
}

const ALPINE = '<script defer src="https://cdn.jsdelivr.net/npm/alpinejs@3.10.3/dist/cdn.min.js"></script>'
const TOGGLE = `<script>
  function toggleTheme() {
    const root = document.documentElement
    const isDark = root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches
    localStorage['hyde-theme'] = root.dataset.theme = isDark ? 'light' : 'dark'
  }
</script>`
const DARK_CLASS = `{{-- The styles ask for the class "dark", while Hyde's toggle sets data-theme. --}}
<script>{
  const root = document.documentElement
  const follow = () => root.classList.toggle('dark', root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches)
  new MutationObserver(follow).observe(root, { attributeFilter: ['data-theme'] })
  follow()
}</script>`
const LIGHT_ONLY = `{{-- This site has no dark theme. --}}
<script>document.documentElement.dataset.theme = 'light'</script>
<style>.theme-toggle { display: none }</style>`

export interface Needs {
  /** All the site's markup and styles, as they are now. */
  text: string
  hasDarkMode: boolean
  /** Whether `_media/app.js` came over, which Hyde does not load by itself. */
  hasMediaScript: boolean
  bundlesAlpine: boolean
}

/** What HydePHP put on every page and the site relies on, by Hyde's slot. */
export function supportTags({
  text,
  hasDarkMode,
  hasMediaScript,
  bundlesAlpine,
}: Needs): Record<'head' | 'scripts', string[]> {
  const usesAlpine = /\s(x-(show|on|init|bind|text|model|for|if)\b|@click\b)/.test(text)
  const head = [
    hasDarkMode ? /(html|:root|[\s,}]|^)\.dark[\s.]/m.test(text) && DARK_CLASS : LIGHT_ONLY,
    text.includes('x-cloak') && '<style>[x-cloak] { display: none !important }</style>',
  ]
  const scripts = [
    hasMediaScript && `<script type="module" src="{{ Hyde.asset('app.js') }}"></script>`,
    usesAlpine && !bundlesAlpine && !/alpinejs@[\d.x]+\/dist/.test(text) && ALPINE,
    /toggleTheme\b/.test(text) && !/function toggleTheme/.test(text) && TOGGLE,
  ]
  return { head: head.filter((tag) => tag !== false), scripts: scripts.filter((tag) => tag !== false) }
}
