import { asData, type Data } from '../../../source/data.ts'
import { Matter } from '../../../source/matter.ts'
import { type PageFile, readPageFile } from '../../../source/page-file.ts'
import { lowerKeys } from '../site/config.ts'
import type { Site } from '../site/site.ts'
import type { ContentFile } from './content-files.ts'

/** Front matter in lower case. What stands below `params` counts as if it stood at the top. */
export function paramsOf(data: Data): Data {
  const lowered = asData(lowerKeys(data))
  return { ...asData(lowered.params), ...lowered }
}

export function readContent({ source, findings }: Site, file: ContentFile): PageFile & { params: Data } {
  const { matter: fenced, body } = readPageFile(source, file.source, findings)
  const matter = !fenced.isPresent && /\.org$/i.test(file.source) ? orgMatter(body.text) : fenced
  return { matter, body, params: paramsOf(matter.data) }
}

/** Org mode has lines such as `#+TITLE: Hello` and `#+TAGS[]: a b`. */
function orgMatter(text: string): Matter {
  const entries = [...(/^(#\+.*\n)*/.exec(text)?.[0] ?? '').matchAll(/^#\+(\w+)(\[\])?:[ \t]*(.*)/gm)].map(
    ([, key = '', isList, value = '']) => [
      key.toLowerCase(),
      isList ? value.split(/\s+/) : value.replace(/^[<[](\d{4}-\d\d-\d\d).*/, '$1'),
    ],
  )
  return new Matter(Object.fromEntries(entries))
}
