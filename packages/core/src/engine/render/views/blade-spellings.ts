const IN_A_LAYOUT =
  'Name the layout in the front matter, as in "layout: page", or wrap the content in @component(\'hyde::layouts/app\') and @end.'
const EACH = 'Write @each(item in items), and close it with @end.'
const IF = 'Write @if(condition) on a line of its own, and close it with @end.'
const END = 'Edge closes every block with @end, on a line of its own.'

/** Blade's directives, each with the way to say it in Edge. */
const DIRECTIVES: Readonly<Record<string, string>> = {
  extends: IN_A_LAYOUT,
  section: "Inside @component, write @slot('name') and @end. The main content needs no slot.",
  yield: 'Write {{{ await $slots.name() }}}, or {{{ content }}} in a layout that front matter names.',
  foreach: EACH,
  for: EACH,
  while: EACH,
  forelse: 'Write @each(item in items), with @else for an empty list, and close it with @end.',
  empty: 'Inside @each, write @else. Elsewhere, write @if(!items.length).',
  isset: IF,
  switch: IF,
  hasSection: 'Write @if($slots.name).',
  php: 'Write @let(name = value) or @eval(expression), in JavaScript.',
  push: "Write @pushTo('name'), and close it with @end.",
  prepend: "Write @pushTo('name'), and close it with @end.",
  includeWhen: "Write @includeIf(condition, 'name').",
  includeUnless: "Write @includeIf(!condition, 'name').",
  props: "Remove it. A component's props are its variables, and $props holds them all.",
  class: `Write class="{{ html.classNames(['a', { b: condition }]) }}".`,
  json: 'Write {{{ js.stringify(value) }}}.',
  vite: "Link the file with {{ Hyde.asset('app.css') }}.",
  verbatim: 'Write @{{ for each pair of braces that is to stay.',
}

/** The way to say a Blade directive in Edge, or `undefined` if Blade has none of this name. */
export function edgeSpellingOf(directive: string, takesPhpVariable: boolean): string | undefined {
  // Edge has these too, but reads them only on a line of their own.
  if (directive === 'if' || directive === 'unless') return takesPhpVariable ? IF : undefined
  if (Object.hasOwn(DIRECTIVES, directive)) return DIRECTIVES[directive]
  const closed = /^end(\w+)$/.exec(directive)?.[1]
  return directive === 'stop' || directive === 'show' || (closed && Object.hasOwn(DIRECTIVES, closed)) ? END : undefined
}

/** `$post->title` gives `post.title`. */
export const asJavaScript = (php: string): string =>
  php
    .replace(/\$(?=[a-z_])/gi, '')
    .replace(/->|::/g, '.')
    .trim()
