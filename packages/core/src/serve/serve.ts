import { spawn } from 'node:child_process'
import { realpathSync } from 'node:fs'
import type { KernelOptions } from '../api.ts'
import { messageOf } from '../engine/diagnostics/hyde-error.ts'
import { projectRoot } from '../engine/kernel/parts.ts'
import { isOwnHost, listen } from './listen.ts'
import { Preview } from './preview.ts'
import { respond } from './respond.ts'

type ServeOptions = { host: string; port: number; open: boolean; site: KernelOptions; print(line: string): void }

const TEXT = { 'content-type': 'text/plain; charset=utf-8' }

/** Serves the site until the process is told to stop. */
export async function serve({ host, port: wantedPort, open, site, print }: ServeOptions): Promise<void> {
  const preview = new Preview({ ...site, root: realpathSync.native(projectRoot(site)) })
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve))
  try {
    const { servers, port } = await listen(host, wantedPort, (request, response) => {
      if (!isOwnHost(request.headers.host, host)) {
        response.writeHead(403, TEXT).end('This server answers only to its own name. To give it another, use --host.\n')
        return
      }
      respond(preview, request, response).catch((error) => {
        if (!response.headersSent) response.writeHead(500, TEXT)
        response.end(messageOf(error))
      })
    })
    if (wantedPort !== 0 && port !== wantedPort) print(`Port ${wantedPort} is busy, so ${port} is used.`)

    void preview.state().then(({ basePath }) => {
      const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host
      const url = `http://${name}:${port}${basePath}`
      print(`Serving the site at ${url} (Ctrl-C stops it)`)
      if (open) openBrowser(url, print)
    })
    await stopped
    for (const server of servers) server.close().closeAllConnections()
  } finally {
    preview.close()
  }
}

function openBrowser(url: string, print: ServeOptions['print']): void {
  const opener =
    process.env.BROWSER || ({ darwin: 'open', win32: 'explorer' } as Record<string, string>)[process.platform]
  spawn(opener ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => print('No browser could be opened. Open the address yourself, or set BROWSER.'))
    .unref()
}
