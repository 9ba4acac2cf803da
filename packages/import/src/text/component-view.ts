/** How a site's pages use one of its components. */
export interface Usage {
  typed: string
  definedIn?: string
  /** All the values that each argument has. */
  args: Map<string, string[]>
}

export const isImage = (value: string): boolean =>
  /^[^\n<>{}]+\.(png|jpe?g|gif|svg|webp|avif|bmp)([?#]\S*)?$/i.test(value)

export const isLinkArgument = (key: string, value: string): boolean =>
  /^https?:\/\/\S+$/.test(value) ||
  (/^(href|link|url|to)$/i.test(key) && /^[^\s{}()]+$/.test(value) && !/^[a-z]+script:/i.test(value))

/** Whether an argument is meant for readers, as far as its name or its words tell. */
export const isTextArgument = (key: string, value: string): boolean =>
  !isImage(value) &&
  !isLinkArgument(key, value) &&
  (/^(title|text|label|caption|name|heading|header|summary|description|content|alt|(arg)?\d+)$/i.test(key) ||
    (!/class|style|size/i.test(key) && /^[^{}=;]*\p{L}+ \p{L}+ \p{L}[^{}=;]*$/u.test(value)))

/** A first view for a container. It shows the text, the images and the links that the pages give it. */
export function componentView(name: string, { typed, definedIn, args }: Usage): string {
  const shown = [...args].flatMap(([key, values]) => {
    const value = key.includes('-') ? `args['${key}']` : `args.${key}`
    const holds = (test: (text: string) => boolean): boolean => values.filter(test).length * 2 >= values.length
    const markup = holds(isImage)
      ? `<img src="{{ linkTo(${value}) }}" alt="${args.has('alt') ? '{{ args.alt }}' : ''}">`
      : holds((text) => isLinkArgument(key, text))
        ? `<p><a href="{{ linkTo(${value}) }}">{{ ${value} }}</a></p>`
        : key !== 'alt' && holds((text) => isTextArgument(key, text)) && `<p>{{ ${value} }}</p>`
    return markup ? [`  @if(${value})`, `    ${markup}`, '  @end'] : []
  })
  const about = [
    `Stands for "${typed}"${definedIn ? `, which was ${definedIn}` : ''}.`,
    args.size > 0 && `Its arguments are ${[...args.keys()].join(', ')}.`,
  ]
  const comment = about.filter(Boolean).join(' ').replace(/[{}]/g, '')
  return [`{{-- ${comment} --}}`, `<div class="${name}">`, ...shown, '  {{{ content }}}', '</div>', ''].join('\n')
}
