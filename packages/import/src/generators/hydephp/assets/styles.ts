import { posix } from 'node:path'
import { lineAt } from '../../../source/data.ts'
import type { Reading } from '../../generator.ts'

/** Comments and strings come first, so that nothing is found inside them. */
const RULE =
  /\/\*.*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|@(import|reference|tailwind|plugin|config|source|apply)\b((?:url\([^)]*\)|"[^"]*"|'[^']*'|[^;{}])*)(\{[^{}]*\}|;?)|url\(\s*(["']?)([^)"']+)\4\s*\)|@screen\s+(\w+)/gs
/** Tailwind 4 has no such utilities. */
const REMOVED = /(^|:)!?(bg|text|border|divide|ring|placeholder)-opacity-\d+$/

export interface Sheet {
  text: string
  usesTailwind: boolean
  /** The sources that it imports or links to. */
  needs: string[]
}

/** Makes a style sheet one that `@hyde/assets` can build with no further package. */
export function convertSheet(file: string, { source, findings }: Reading, mediaSource: string): Sheet {
  const typed = source.text(file)
  const sheet: Sheet = { text: '', usesTailwind: false, needs: [] }
  const near = (path: string): string => source.normalize(posix.join(posix.dirname(file), path))
  const report = (offset: number, value: string): void =>
    findings.add('setting', 'This needs a package or a file that the site does not hold, so it is kept as a comment.', {
      file,
      line: lineAt(typed, offset),
      value,
      hint: 'Install or add it, and take the line out of its comment in resources/assets.',
    })
  const commented = (rule: string, offset: number): string => {
    report(offset, rule.replace(/\s+/g, ' '))
    return `/* hyde-import: ${rule.replaceAll('*/', '* /')} */`
  }

  sheet.text = typed.replace(
    RULE,
    (
      rule: string,
      name?: string,
      params = '',
      end = '',
      _quote?: string,
      link?: string,
      screen?: string,
      offset = 0,
    ) => {
      const target =
        /["']([^"']+)|url\(([^)]+)/
          .exec(params)
          ?.slice(1)
          .find(Boolean)
          ?.replace(/^["'~]+|["']$/g, '') ?? ''
      // Tailwind would load a script for one of these within another rule too.
      if (name && /.@(plugin|config)/s.test(rule)) return commented(rule, offset)
      if (screen) return `@media (width >= theme(--breakpoint-${screen}))`
      if (link) return linkTo(link) ?? `none ${commented(rule, offset)}`
      if (name === 'tailwind' || (name === 'import' && /^tailwindcss\/(base|components|utilities)$/.test(target))) {
        const isFirst = !sheet.usesTailwind
        sheet.usesTailwind = true
        return isFirst ? '@import "tailwindcss";' : ''
      }
      if (name === 'apply') {
        const classes: string[] = params.trim().split(/\s+/)
        const removed = classes.filter((each) => REMOVED.test(each))
        if (removed.length === 0) return rule
        const kept = classes.filter((each) => !removed.includes(each))
        return `${kept.length > 0 ? `@apply ${kept.join(' ')}${end} ` : ''}${commented(`@apply ${removed.join(' ')}`, offset)}`
      }
      // Hyde finds the classes itself, and the config and the typography plugin are added later.
      if (name === 'config' || target === '@tailwindcss/typography' || /(^|\/)hydefront\//.test(target)) return ''
      if (name === 'source') return params.includes('inline(') ? rule : ''
      if (name === 'plugin') return commented(rule, offset)
      if (!/^(import|reference)$/.test(name ?? '') || /^(https?:)?\/\//.test(target)) return rule
      if (/^tailwindcss(\/[\w-]+(\.css)?)?$/.test(target)) {
        sheet.usesTailwind = true
        return rule
      }
      const found = source.firstFile([near(target), near(`${target}.css`)])
      if (!found?.startsWith('resources/') || !found.endsWith('.css')) return commented(rule, offset)
      sheet.needs.push(found)
      return rule.replace(target, `./${posix.relative(posix.dirname(file), found)}`.replace('./../', '../'))

      function linkTo(path: string): string | undefined {
        if (/^([a-z]+:|\/|#|var\()/i.test(path)) return rule
        const bare = path.replace(/[?#].*/, '')
        // The compiled sheet lay in the media folder, so a link may start there.
        const found = source.firstFile([
          near(bare),
          posix.join(mediaSource, bare),
          posix.join(mediaSource, bare.replace(/^(\.\.?\/)*_?media\//, '')),
        ])
        if (found?.startsWith(`${mediaSource}/`))
          return `url("/${posix.basename(mediaSource).replace(/^_/, '')}${found.slice(mediaSource.length)}")`
        if (found?.startsWith('resources/')) sheet.needs.push(found)
        return found?.startsWith('resources/') ? rule : undefined
      }
    },
  )
  sheet.text = sheet.text.replace(/\n\s*\n(\s*\n)+/g, '\n\n')
  return sheet
}

export const isCompiledTailwind = (css: string): boolean => /--tw-[\w-]+\s*:|tailwindcss v\d/.test(css)

/** A compiled sheet is one long line, so what stands below that was written by hand. */
export function handWrittenPartOf(css: string): string {
  const lines = css.split('\n')
  const last = lines.findLastIndex((line) => line.length > 2000)
  const rest =
    last < 0
      ? ''
      : lines
          .slice(last + 1)
          .join('\n')
          .replace(/\/\*# sourceMappingURL.*?\*\//, '')
          .trim()
  return isCompiledTailwind(rest) || rest.split('{').length !== rest.split('}').length ? '' : rest
}
