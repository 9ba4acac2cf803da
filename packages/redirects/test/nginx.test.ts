import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { findProgram } from '../../../test/support/browser.ts'
import { mustRun } from '../../../test/support/run.ts'
import { listen } from '../../../test/support/static-host.ts'
import { project } from './site.ts'

const nginx = findProgram(['nginx'], 'the nginx rules')

/** Serves a site at /sub/ with its rules included. The result asks for a path, and gives the status and location. */
async function serve(config, files) {
  const site = project(
    { url: 'https://example.org/sub', outputDirectory: 'www/sub', redirectRules: { hosts: 'nginx' }, ...config },
    files,
  )
  expect((await site.build()).errors).toEqual([])
  const { origin, close } = await listen()
  await close()
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
    .map((name) => `${name}_temp_path tmp;`)
    .join(' ')
  site.write({
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; events {}
      http { access_log off; ${temporary}
        server { listen ${new URL(origin).host}; root www; absolute_redirect off; include www/sub/redirects.nginx.conf;
          location / { try_files $uri $uri.html $uri/ =404; } } }`,
  })
  chmodSync(site.root, 0o755)
  const args = ['-p', site.root, '-c', 'nginx.conf', '-e', 'stderr']
  await mustRun(nginx, [...args, '-t'])
  const server = spawn(nginx, args, { stdio: 'ignore' })
  onTestFinished(async () => {
    server.kill()
    await once(server, 'exit')
  })
  await vi.waitFor(() => fetch(origin), { timeout: 20_000 })
  return async (path) => {
    const { status, headers } = await fetch(`${origin}/sub${path}`, { redirect: 'manual' })
    return `${status} ${headers.get('location') ?? ''}`.trim()
  }
}

describe.skipIf(!nginx)('nginx', () => {
  test("answers each old URL with its status, before the redirect's page", async () => {
    const redirects = {
      '/': { to: '/about', status: 302 },
      '/old': '/about',
      '/own.html': { to: '/about?a=$1#part', status: 307 },
      '/away': { to: 'https://example.com/x#y', status: 308 },
      '/about/': '/about',
      '/mine': '/about',
    }
    const own = 'location = /sub/mine/ { return 410; }'
    const ask = await serve(
      { prettyUrls: true, redirects },
      { '_pages/about.md': '', '_static/redirects.nginx.conf': own },
    )
    const expected = {
      '/': '302 /sub/about',
      '/old': '301 /sub/about',
      '/old/?q=a%20b': '301 /sub/about?q=a%20b',
      '/old/index.html': '301 /sub/about',
      '/old/more': '404',
      '/own.html': '307 /sub/about?a=%241#part',
      '/own.html?0': '307 /sub/about?a=%241&0#part',
      '/away?q': '308 https://example.com/x?q#y',
      '/about/': '301 /sub/about.html',
      '/about': '200',
      '/about.html': '200',
      '/mine/': '410',
    }
    for (const [path, answer] of Object.entries(expected)) expect([path, await ask(path)]).toEqual([path, answer])
  })

  test('takes any character in a path as text', async () => {
    const pieces = [...' "\'&;{}$#?%*:~^()|+=é中🚀\n\r\t', '</script>', '$host', '%41', 'a']
    const names = fc.sample(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }), {
      seed: 4,
      numRuns: 150,
    })
    const paths = names.map(
      (name, index) => `/${index}${encodeURIComponent(name.join('')).replaceAll('%2F', '/').replaceAll('*', '%2A')}x`,
    )
    const ask = await serve({
      redirects: Object.fromEntries(paths.map((path) => [path, `https://example.com${path}`])),
    })
    for (const path of paths) {
      const [status, location] = (await ask(path)).split(' ')
      expect([status, decodeURIComponent(location)]).toEqual(['301', `https://example.com${decodeURIComponent(path)}`])
    }
  })
})
