import { HydeError, HydePage, type PageInit } from '@hyde/core'

interface OwnKeys {
  /** The page's path below its output directory, without an ending: `about`, `team/ada`. */
  identifier?: string | number | null
  /** Stands in for a missing `identifier`. */
  slug?: string | number | null
  content?: string | null
}

/** A page as JSON: Markdown in `content`, and front matter in every other key. */
// The first form admits a user's interface, which has no index signature; the second, a literal with more keys.
export type JsonPageObject = OwnKeys | (OwnKeys & Record<string, unknown>)

export interface JsonPageOptions {
  /** In place of the class's. */
  outputDirectory?: string
  /** Set to `true` for content that you wrote. Otherwise its HTML and links are sanitised. */
  trusted?: boolean
}

/** A page from `_pages/*.json`, or from an object. Hyde's standard parser reads the files. */
export class JsonPage extends HydePage {
  static override sourceDirectory = '_pages'
  static override fileExtension = '.json'

  /** Makes a page with no file. Objects mostly come from outside the project, so it is untrusted by default. */
  static fromObject<P extends JsonPage>(
    this: new (
      init: PageInit,
    ) => P,
    object: JsonPageObject,
    { outputDirectory, trusted = false }: JsonPageOptions = {},
  ): P {
    if (typeof object !== 'object' || object === null || Array.isArray(object)) {
      throw new HydeError('A page must be one object.', { value: object, hint: 'Give it "identifier" and "content".' })
    }
    const { content, ...matter } = object
    const body = content ?? ''
    if (typeof body !== 'string') {
      throw new HydeError('"content" must be text.', { value: body, hint: 'Give the Markdown as one string.' })
    }
    return new this({ identifier: identifierOf(object), matter, body, outputDirectory, trusted })
  }
}

function identifierOf({ identifier, slug }: JsonPageObject): string {
  const given = identifier ?? slug
  if (typeof given !== 'string' && !Number.isSafeInteger(given)) {
    throw new HydeError('A page needs an "identifier" or a "slug", as text or a whole number.', {
      value: given,
      hint: 'Give its path without an ending, like "about" or "team/ada".',
    })
  }
  // Many APIs write a path as `/about/`.
  const path = String(given)
    .trim()
    .replace(/^\/|\/$/g, '')
  // Hyde guards the site's output folder. This keeps a page in its own part of it, and out of hidden folders.
  if (path.split('/').some((name) => name === '' || /^\.|[\\\p{Cc}]/u.test(name))) {
    throw new HydeError('The identifier is not a plain path.', {
      value: given,
      hint: 'Use names joined by /. None may be empty, start with a dot, or hold a backslash or a control character.',
    })
  }
  return path
}
