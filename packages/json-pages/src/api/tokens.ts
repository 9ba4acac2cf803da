import { unescape as percentDecode } from 'node:querystring'
import type { SourceConfig } from '../config.ts'
import { basicCredentials } from './addresses.ts'
import { parseBody } from './body.ts'
import type { UrlAndHeaders } from './state-file.ts'

/** Matches the end of a name that has lost its punctuation. A `space_key` or a `sort_key` selects content. */
const TOKEN_NAME = /(token|secret|password|signature|authorization|auth|jwt|cookie|(^x|api|access|auth)key)$/
/** A shorter text is more likely a word of a page than a secret. */
const SHORTEST_SECRET = 6

/** Splits a source into the request with its tokens left empty, and those tokens in each form that they are sent in. */
export function splitTokens(source: SourceConfig): { request: UrlAndHeaders; tokens: string[] } {
  const isToken = (name: string, value: string): boolean =>
    source.rotatingTokens?.some((listed) => listed.toLowerCase() === name.toLowerCase()) ?? looksLikeToken(name, value)
  const tokens: string[] = []

  const url = new URL(source.url)
  // Some APIs take the token as a user name without a password.
  const field = url.password ? 'password' : 'username'
  if (url[field] && isToken('password', url[field])) {
    tokens.push(url[field], percentDecode(url[field]), basicCredentials(url))
    url[field] = ''
  }

  url.search = url.search.replace(/([^?&=]+)=([^&]*)/g, (parameter, name: string, value: string) => {
    if (!isToken(percentDecode(name), value)) return parameter
    tokens.push(value, percentDecode(value), percentDecode(value.replaceAll('+', ' ')))
    return `${name}=`
  })

  const headers = { ...source.headers }
  for (const [name, value = ''] of Object.entries(headers)) {
    if (!isToken(name, value)) continue
    tokens.push(...tokensOfHeader(name, value))
    headers[name] = ''
  }
  return { request: { url: url.href, headers }, tokens }
}

function looksLikeToken(name: string, value: string): boolean {
  const letters = name.toLowerCase().replace(/[^a-z]/g, '')
  // `key=news` names content, and `key=x7Fq2` is a token.
  return letters === 'key' ? !/^([a-z_-]*|\d*)$/.test(value) : TOKEN_NAME.test(letters)
}

/** An API repeats a token without the `Bearer` or the cookie's name that came before it. */
function tokensOfHeader(name: string, value: string): string[] {
  if (name.toLowerCase() === 'cookie') return value.split(/; */).map((cookie) => cookie.replace(/^[^=]*=/, ''))
  return [value.replace(/^\S+ +/, '')]
}

/** Removes tokens from the texts and keys of a JSON body. It parses the body, since JSON may escape any character. */
export function redact(body: string, tokens: readonly string[]): string {
  const secrets = tokens
    .filter((token) => token.length >= SHORTEST_SECRET)
    .flatMap((token) => [token, encodeURIComponent(token)])
    // One token may be part of another.
    .sort((a, b) => b.length - a.length)
  const clean = (text: string): string => secrets.reduce((rest, secret) => rest.replaceAll(secret, 'redacted'), text)
  return JSON.stringify(parseBody(body), (_key, value: unknown) => {
    if (typeof value === 'string') return clean(value)
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [clean(key), member]))
  })
}
