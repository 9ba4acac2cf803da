import { type Body, type Edit, rangeOf } from '../../../text/body.ts'
import { headingId, idOf } from '../heading-id.ts'

const OWN_ID = /(?:\{#|\b(?:id|name)=["'])([^\s}"']+)/g

/** VitePress 2 makes an id of a link's fragment too, so that `#defineConfig` finds `#defineconfig`. */
export function spellFragments(bodies: Body[]): void {
  const ids = new Set<string>()
  for (const body of bodies) {
    for (const heading of body.nodes('heading')) ids.add(idOf(heading))
    for (const [, id = ''] of body.text.matchAll(OWN_ID)) ids.add(id)
  }
  for (const body of bodies) {
    const edits = body.nodes('link', 'definition').flatMap((link): Edit[] => {
      const [, fragment] = /^(?!\w+:|\/\/)[^#]*#([^%]+)$/.exec(link.url) ?? []
      if (fragment === undefined || ids.has(fragment) || !ids.has(headingId(fragment))) return []
      const at = body.slice(rangeOf(link)).lastIndexOf(`#${fragment}`)
      const start = rangeOf(link).start + at + 1
      return at === -1 ? [] : [{ start, end: start + fragment.length, text: headingId(fragment) }]
    })
    body.edit(edits)
  }
}
