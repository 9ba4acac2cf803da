import * as v from 'valibot'

/** Valibot schemas for the kinds of value that many config sections have. */
export const configSchemas = Object.freeze({
  /** Text. A number counts too, because YAML reads `name: 2048` as one. */
  text: v.pipe(v.union([v.string(), v.number()], 'Expected text'), v.transform(String)),

  /** An http or https URL that paths can be added to. The result has no slash at its end. */
  baseUrl: v.pipe(
    v.string(),
    v.trim(),
    v.check(
      (url) => /^https?:\/\/[^?#\s]+$/i.test(url) && URL.canParse(url),
      'Expected a full address such as https://example.org/blog, with no query',
    ),
    v.transform((url) => new URL(url).href.replace(/\/+$/, '')),
  ),

  /** An object with these entries and `enabled`. `true` or `false` may stand for the whole object. */
  switchable: <const Entries extends v.ObjectEntries>(entries: Entries) =>
    v.pipe(
      v.unknown(),
      v.transform((value) => (typeof value === 'boolean' ? { enabled: value } : value)),
      v.object({ enabled: v.optional(v.boolean(), true), ...entries }),
    ),
})
