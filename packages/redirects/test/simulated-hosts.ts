import { getTransformedRoutes } from '@vercel/routing-utils'
import redirector from 'netlify-redirector'

// Each host takes the files of a build, and gives a function that answers a path as `serve` does.
// The rules are matched by the host's own library. Which file answers a path is modelled here.

const moved = (location, status = 301) => ({ status, location })

function firstFile(outputs, paths) {
  const file = paths.map((path) => decodeURIComponent(path.slice(1))).find((name) => name in outputs)
  return file === undefined ? { status: 404 } : { status: 200, body: outputs[file] }
}

export const githubPages = (outputs) => (path) => {
  const found = firstFile(outputs, path.endsWith('/') ? [`${path}index.html`] : [path, `${path}.html`])
  return found.status === 404 && firstFile(outputs, [`${path}/index.html`]).status === 200 ? moved(`${path}/`) : found
}

export async function netlify(outputs) {
  const matcher = await redirector.parsePlain(outputs._redirects ?? '', {})
  return (path) => {
    const rule = matcher.match({ scheme: 'https', host: 'host', path, query: '', getHeader: String, getCookie: String })
    if (rule?.force) return moved(rule.to, rule.status)
    // A file comes before the folder of the same name, with or without the slash.
    const name = path.replace(/\/$/, '')
    const file = firstFile(outputs, [name, `${name}.html`, `${name}.htm`])
    if (file.status === 200) return path === name ? file : moved(name)
    return githubPages(outputs)(path)
  }
}

export function vercelRoutes(settings) {
  const { routes, error } = getTransformedRoutes(settings)
  if (error) throw new Error(error.message)
  return routes ?? []
}

/** With `cleanUrls`, a.html and a/index.html share an address. Vercel does not say which wins, so the test does. */
export function vercel(outputs, { settings = JSON.parse(outputs['vercel.json']), folderWins = false } = {}) {
  const routes = vercelRoutes(settings).filter(({ src }) => src)
  return (path) => {
    const { src, headers, status } = routes.find((route) => new RegExp(route.src).test(path)) ?? {}
    if (status) return moved(path.replace(new RegExp(src), headers.Location).replace(/^\/+/, '/'), status)
    const name = path.replace(/\/$/, '')
    const files = [...(settings.cleanUrls ? [`${name}.html`] : []), `${name}/index.html`]
    return firstFile(outputs, [path, ...(folderWins ? files.toReversed() : files)])
  }
}
