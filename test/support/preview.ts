import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { expect, onTestFinished } from 'vitest'
import { HYDE, temporarySite, userEnvironment } from './run.ts'

export const PATIENCE = { timeout: 30_000, interval: 50 }

/** Runs the real `hyde serve` on a site until the test ends. */
export async function startServer(files, { args = ['--port', '0'], env = {}, prepare = (_site) => {} } = {}) {
  const site = temporarySite(files)
  prepare(site)
  const child = spawn(process.execPath, [HYDE, 'serve', ...args], { cwd: site.root, env: userEnvironment(env) })
  // The pipes close when the site's own process has left too.
  const closed = once(child, 'close')
  const stop = () => child.kill('SIGINT') && closed
  onTestFinished(stop)
  let log = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text))
  await expect.poll(() => log, PATIENCE).toMatch(/Serving the site at/)
  const url = new URL(/http:\S+/.exec(log)[0])

  // Not fetch, which tidies paths and forbids a Host header.
  const get = (path, headers = {}, method = 'GET') =>
    new Promise((resolve, reject) => {
      request({ host: '127.0.0.1', port: url.port, path, headers, method, agent: false }, async (response) => {
        const body = Buffer.concat(await response.toArray()).toString()
        resolve({ status: response.statusCode, headers: response.headers, body })
      })
        .on('error', reject)
        .end()
    })
  const eventually = (path) => expect.poll(() => get(path).then(({ status, body }) => `${status} ${body}`), PATIENCE)
  return { site, url, get, eventually, stop, log: () => log }
}
