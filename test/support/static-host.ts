import { readFileSync, statSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.xml': 'application/xml',
}

/** Starts a server on a free port of loopback. */
export async function listen(handler) {
  const server = createServer(handler)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections())
  return { origin: `http://127.0.0.1:${server.address().port}`, close }
}

/** Serves a folder below a base path as a plain static host does, sharing no code with Hyde. */
export async function hostFolder(folder, base = '/') {
  const requests = []
  const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile()
  const host = await listen((request, response) => {
    const { pathname, search } = new URL(request.url, 'http://host')
    requests.push(pathname)
    const send = (status, file) =>
      response
        .writeHead(status, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
        .end(readFileSync(file))
    if (!pathname.startsWith(base)) return response.writeHead(404).end()
    const path = join(folder, decodeURIComponent(pathname.slice(base.length)))
    const file = (pathname.endsWith('/') ? [join(path, 'index.html')] : [path, `${path}.html`]).find(isFile)
    if (file) return send(200, file)
    if (isFile(join(path, 'index.html'))) return response.writeHead(301, { location: `${pathname}/${search}` }).end()
    return isFile(join(folder, '404.html')) ? send(404, join(folder, '404.html')) : response.writeHead(404).end()
  })
  return { ...host, url: host.origin + base, requests }
}
