/** Whether a link has a scheme or a host. As in a browser, spaces before it do not count, and `\` is a slash. */
export const isExternal = (link: string): boolean => /^[\0- ]*(?:[a-z][a-z\d+.\t\n\r-]*:|[/\\]{2})/i.test(link)

/** Percent-encodes a path of file names. */
export function encodePath(path: string): string {
  if (/^[\w./~-]*$/.test(path)) return path
  return encodeURIComponent(path.replace(/\p{Surrogate}/gu, '\uFFFD'))
    .replaceAll('%2F', '/')
    .replace(/['()]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)
}

/** Percent-encodes what a URL's path cannot hold. Escapes, and signs such as `=` and `,`, stay as they are. */
export const encodeUnsafe = (path: string): string =>
  path.replace(/%(?![\da-f]{2})|[^\w%.~!$&*+,;=:@/-]+/gi, encodePath)

/** Undoes percent-encoding, and leaves a `%` that encodes nothing as it is. */
export function decodePath(path: string): string {
  return path.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run)
    } catch {
      return run
    }
  })
}

/** Splits a link into its path, and its query and fragment. */
export function splitSuffix(link: string): [path: string, suffix: string] {
  const at = link.search(/[?#]/)
  return at === -1 ? [link, ''] : [link.slice(0, at), link.slice(at)]
}

/** The way from the folder of one output file to a path. Both are from the site's root. */
export function pathBetween(fromFile: string, to: string): string {
  let shared = 0
  for (let end = fromFile.indexOf('/'); end !== -1; end = fromFile.indexOf('/', shared)) {
    if (!to.startsWith(fromFile.slice(0, end + 1))) break
    shared = end + 1
  }
  let up = ''
  for (let end = fromFile.indexOf('/', shared); end !== -1; end = fromFile.indexOf('/', end + 1)) up += '../'
  return up + to.slice(shared)
}

/** The files that a static host tries for a path from the site's root, in order. */
export function filesTriedFor(path: string): string[] {
  return path === '' || path.endsWith('/') ? [`${path}index.html`] : [path, `${path}.html`, `${path}/index.html`]
}
