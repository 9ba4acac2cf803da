import { expect, test } from 'vitest'
import { netlify } from './simulated-hosts.ts'
import { build } from './site.ts'

test.each([
  ['/old/index.html', ['/old', '/old/', '/old/index.html']],
  ['/old', ['/old', '/old/', '/old/index.html']],
  ['/', ['/', '/index.html']],
  ['/é/', ['/%C3%A9', '/%C3%A9/', '/%C3%A9/index.html']],
  ['/new/', ['/new/index.html']],
])("Netlify's matcher has a rule for each spelling of %s", async (from, paths) => {
  const config = { redirects: { [from]: '/new' }, redirectRules: { hosts: 'netlify' } }
  const ask = await netlify((await build(config, { '_pages/new.html': 'New' })).outputs)
  expect(paths.map(ask)).toEqual(paths.map(() => ({ status: 301, location: '/new.html' })))
  expect(ask('/new')).toEqual({ status: 200, body: 'New' })
})
