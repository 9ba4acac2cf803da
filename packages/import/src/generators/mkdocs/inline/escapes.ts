import type { Body } from '../../../text/body.ts'
import { type Config, isOn } from '../config.ts'
import { hasMath } from './math.ts'
import { proseOf } from './prose.ts'

/** With EscapeAll, a backslash escapes any character. CommonMark shows it before all but punctuation. */
export function convertEscapes(body: Body, config: Config): void {
  const options = config.extensions.get('pymdownx.escapeall')
  if (!options || !body.text.includes('\\')) return
  const space = isOn(options.nbsp) ? '&nbsp;' : ' '
  body.edit(
    [...proseOf(body, hasMath(config)).matchAll(/\\./gu)]
      .filter(([typed]) => /[ \p{L}\p{N}]/u.test(typed))
      .map(({ 0: typed, index }) => ({
        start: index,
        end: index + typed.length,
        text: typed === '\\ ' ? space : typed.slice(1),
      })),
  )
}
