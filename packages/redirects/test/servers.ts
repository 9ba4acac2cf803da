import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync } from 'node:fs'
import { expect, onTestFinished, vi } from 'vitest'
import { findProgram } from '../../../test/support/browser.ts'
import { mustRun } from '../../../test/support/run.ts'
import { listen } from '../../../test/support/static-host.ts'
import { project } from './site.ts'

// Shared hosting often looks for these before index.html.
const INDEX_FILES = 'index.php index.htm index.html'

const NGINX_FOLDERS = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path tmp;`)
const APACHE_MODULES = ['mpm_event', 'authz_core', 'alias', 'dir', 'mime', 'negotiation', 'rewrite']

/** Each serves the folder www, and answers `/about` with about.html. */
export const SERVERS = {
  nginx: {
    program: findProgram(['nginx'], 'the nginx rules'),
    args: (root) => ['-p', root, '-c', 'server.conf', '-e', 'stderr'],
    config: (address) => `daemon off; master_process off; pid server.pid; events {}
      http { access_log off; ${NGINX_FOLDERS.join(' ')}
        server { listen ${address}; root www; index ${INDEX_FILES}; include www/sub/redirects.nginx.conf;
          location / { try_files $uri $uri.html $uri/ =404; } } }`,
  },
  apache: {
    program: findProgram(['apache2'], 'the Apache rules'),
    args: (root) => ['-X', '-d', root, '-f', 'server.conf'],
    config: (address) => `
      ${APACHE_MODULES.map((name) => `LoadModule ${name}_module /usr/lib/apache2/modules/mod_${name}.so`).join('\n')}
      Listen ${address}
      ServerName ${address}
      User nobody
      Group nogroup
      PidFile server.pid
      ErrorLog server.log
      TypesConfig /dev/null
      AddType text/html .html .htm
      DocumentRoot www
      DirectoryIndex ${INDEX_FILES}
      <Directory />
        AllowOverride FileInfo
        Options FollowSymLinks MultiViews
      </Directory>`,
  },
}

/** Builds a site with a server's rules, and serves it at /sub/. The result asks it for a path. */
export async function serve(name, config, files) {
  const { program, args, config: serverConfig } = SERVERS[name]
  const site = project(
    { url: 'https://example.org/sub', outputDirectory: 'www/sub', redirectRules: { hosts: name }, ...config },
    files,
  )
  expect((await site.build()).errors).toEqual([])
  const { origin, close } = await listen()
  await close()
  site.write({ 'server.conf': serverConfig(new URL(origin).host) })
  chmodSync(site.root, 0o755)
  await mustRun(program, [...args(site.root), '-t'])
  const server = spawn(program, args(site.root), { stdio: 'ignore' })
  const exited = once(server, 'exit')
  onTestFinished(async () => {
    server.kill('SIGKILL')
    await exited
  })
  await vi.waitFor(() => fetch(origin, { redirect: 'manual' }), { timeout: 20_000 })
  return async (path) => {
    const response = await fetch(origin + path, { redirect: 'manual' })
    const location = response.headers.get('location')?.replace(origin, '')
    return { status: response.status, location, body: await response.text() }
  }
}
