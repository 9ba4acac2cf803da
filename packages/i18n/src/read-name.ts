import { HydeError, type NamedSource, type ScopeValue } from '@hyde/core'
import { isSameTag } from './languages.ts'

/** Finds the language in `fr/setup` or `setup.fr`, and gives the source as it would be named without it. */
export function readName(
  source: NamedSource,
  languages: readonly ScopeValue[],
): (NamedSource & { value: ScopeValue }) | undefined {
  const languageOf = (text: string | undefined): ScopeValue | undefined =>
    languages.find(({ name }) => isSameTag(name, text ?? ''))
  const [names, parts] = [source.identifier.split('/'), source.path.split('/')]
  const [, stem, suffix] = /^(.+)\.([^.]+)$/.exec(names.at(-1) ?? '') ?? []
  const ofFolder = names.length > 1 ? languageOf(names[0]) : undefined
  const ofSuffix = languageOf(suffix)
  const value = ofFolder ?? ofSuffix
  if (!value) return undefined
  if (ofSuffix && ofSuffix !== value) {
    throw new HydeError(`This file lies in the folder of "${value.name}", but its name says "${ofSuffix.name}".`, {
      file: source.path,
      hint: 'Move it, or take the language out of its name.',
    })
  }

  if (ofSuffix) {
    const file = parts.pop() ?? ''
    const at = file.lastIndexOf(`.${suffix}`)
    parts.push(at === -1 ? file : file.slice(0, at) + file.slice(at + `.${suffix}`.length))
    names.splice(-1, 1, stem as string)
  }
  if (ofFolder && parts.at(-names.length) === names[0]) parts.splice(-names.length, 1)
  return { value, path: parts.join('/'), identifier: names.slice(ofFolder ? 1 : 0).join('/') }
}
