import * as v from 'valibot'

export const STATUSES = [301, 302, 307, 308] as const
const HOST_NAMES = ['netlify', 'cloudflare', 'vercel', 'apache', 'nginx'] as const

export type RedirectStatus = (typeof STATUSES)[number]
export type RedirectHost = (typeof HOST_NAMES)[number]

/** Targets by their old paths. */
export type RedirectsConfig = Readonly<Record<string, string | { to: string; status?: RedirectStatus }>>

// This gives `kernel.config` and `defineConfig` their types for the two sections.
declare module '@hyde/core' {
  interface HydeConfig {
    /** As the site wrote them, so an entry may be of any type. */
    redirects: Readonly<Record<string, unknown>>
    redirectRules: { hosts: RedirectHost[] }
  }
  interface UserConfig {
    /** Targets by their old paths, like `{ '/old-page': '/new-page' }`. */
    redirects?: RedirectsConfig
    /** The hosts to write rules for, so that they answer with real status codes. */
    redirectRules?: { hosts?: RedirectHost | readonly RedirectHost[] }
  }
}

export const isKeyed = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]'

/** The entries are not checked here, where a fault is fatal: one that is empty only deserves a warning. */
export const redirectsSchema = v.custom(isKeyed, "Give old paths with their targets, like { '/old': '/new' }")

export const redirectRulesSchema = v.pipe(
  v.custom<Record<string, unknown>>(isKeyed, "Name the hosts, like { hosts: ['netlify'] }"),
  v.object({
    hosts: v.optional(
      v.pipe(
        v.unknown(),
        v.transform((hosts) => [...new Set([hosts ?? []].flat())]),
        v.array(v.picklist(HOST_NAMES)),
        v.check(
          (hosts) => !(hosts.includes('netlify') && hosts.includes('cloudflare')),
          'Choose netlify or cloudflare: both read _redirects, and Cloudflare drops the rules that Netlify needs',
        ),
      ),
      [],
    ),
  }),
)
