import { HydeError, type HydeKernel } from '@hyde/core'
import type { SourceConfig } from '../config.ts'
import { JsonPage, type JsonPageObject } from '../json-page.ts'
import { parseBody } from './body.ts'
import type { Reply } from './request.ts'

const MOST_ENTRIES = 100_000
const MOST_ERRORS = 10

/** Turns replies into untrusted pages. One bad entry fails them all, because skipping it would lose a page. */
export async function makePages(kernel: HydeKernel, source: SourceConfig, replies: Reply[]): Promise<JsonPage[]> {
  let entries: JsonPageObject[] = []
  for (const { body } of replies) {
    if (body !== undefined) entries = entries.concat(await entriesOf(parseBody(body), source))
  }
  if (entries.length > MOST_ENTRIES) {
    throw new HydeError(`The API has more than ${MOST_ENTRIES} entries.`, { hint: 'Split the source in several.' })
  }

  const pages = new Map<string, JsonPage>()
  const errors: HydeError[] = []
  for (const [index, entry] of entries.entries()) {
    try {
      const page = pageOf(kernel, entry, source)
      checkLayout(kernel, page)
      // Letter case does not tell files apart on macOS and Windows.
      const key = kernel.scopes.of(page).pathOf(page.identifier).toLowerCase()
      if (pages.has(key)) throw new HydeError('An earlier entry has this identifier.', { hint: 'Give each its own.' })
      pages.set(key, page)
    } catch (error) {
      // The value is left out: it is the API's, and may hold anything.
      const { message, hint } = HydeError.from(error)
      errors.push(new HydeError(`Entry ${index + 1}${nameOf(entry)}: ${message}`, { hint }))
      if (errors.length === MOST_ERRORS) break
    }
  }
  if (errors.length > 0) throw HydeError.combine(errors)
  return [...pages.values()]
}

/** An identifier names its language as a file's does, with `fr/news` or `news.fr`. */
function pageOf({ scopes }: HydeKernel, entry: JsonPageObject, { outputDirectory }: SourceConfig): JsonPage {
  const options = { outputDirectory, trusted: false }
  const page = JsonPage.fromObject(entry, options)
  const { identifier, scope } = scopes.read({ path: page.identifier, identifier: page.identifier })
  return identifier === page.identifier ? page : scope.run(() => JsonPage.fromObject({ ...entry, identifier }, options))
}

async function entriesOf(reply: unknown, { map }: SourceConfig): Promise<JsonPageObject[]> {
  let entries: unknown
  try {
    entries = map ? await map(reply) : reply
  } catch (cause) {
    throw new HydeError(`"map" failed: ${HydeError.from(cause).message}`, {
      cause,
      hint: 'It gets each whole reply, not one entry, and returns a list of pages.',
    })
  }
  if (Array.isArray(entries)) return entries
  throw new HydeError(map ? '"map" did not return a list.' : 'The reply is not a list of pages.', {
    hint: 'Let "map" return the list, like map: (reply) => reply.items.',
  })
}

/** Rendering would find this too, but by then the reply would have been saved as a good one. */
function checkLayout(kernel: HydeKernel, page: JsonPage): void {
  const layout = page.fields.text('layout')
  if (layout !== undefined && !kernel.views.findLayout(layout, page.pageClass.template)) {
    throw new HydeError(`There is no view ${quote(layout)}.`, { hint: 'Create it, or set "layout" in "map".' })
  }
}

function nameOf(entry: JsonPageObject | null): string {
  const name = entry?.identifier ?? entry?.slug
  return typeof name === 'string' || typeof name === 'number' ? ` (${quote(String(name))})` : ''
}

const quote = (text: string): string => JSON.stringify(text.slice(0, 80))
