import { runInNewContext } from 'node:vm'

const ORIGIN = 'https://host.invalid'

/** Follows status codes and redirect pages as a browser does. It stops at another site, and throws on a loop. */
export async function visit(ask, start) {
  const trail = []
  let metRedirectPage = false
  for (let url = new URL(start, ORIGIN); !trail.includes(url.pathname); ) {
    if (url.origin !== ORIGIN) return { path: url.href, metRedirectPage }
    trail.push(url.pathname)
    const { status, location, body = '' } = await ask(url.pathname)
    const script = body.includes('http-equiv="refresh"') && /<script>(.*)<\/script>/s.exec(body)[1]
    if (location) url = new URL(location, url)
    else if (!script) return { path: url.pathname, text: status === 200 ? body : status, metRedirectPage }
    else {
      metRedirectPage = true
      runInNewContext(script, { URL, location: { toString: () => url.href, replace: (next) => (url = next) } })
    }
  }
  throw new Error(`This is a loop: ${trail.join(' -> ')}`)
}
