import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { pack } from '../../../test/support/packages.ts'
import { hyde, mustRun, REPOSITORY, temporarySite } from '../../../test/support/run.ts'

test('the package exports the extension and its page class', async () => {
  expect(Object.keys(await import('@hyde/redirects')).sort()).toEqual(['RedirectPage', 'default'])
})

test('installed from its tarball beside the core alone, it builds redirects and checks a sitemap', async () => {
  const { root } = temporarySite({
    'package.json': '{ "private": true, "type": "module" }',
    'config/redirects.ts': "export default { '/old-page': '/new-page' } satisfies Record<string, string>",
    '_pages/new-page.md': '# New',
    'old.xml': '<urlset><url><loc>https://example.org/old-page/</loc></url></urlset>',
  })
  const tarballs = [await pack('core', root), await pack('redirects', root)]
  await mustRun('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...tarballs], { cwd: root })
  const installed = (...args) => mustRun(join(root, 'node_modules/.bin/hyde'), args, { cwd: root })
  await installed('build', '--strict')
  expect(readFileSync(join(root, '_site/old-page/index.html'), 'utf8')).toContain('url=../new-page.html"')
  expect((await installed('redirects:check', 'old.xml')).stdout).toBe('Checked 1 URL: none is lost.\n')
}, 300_000)

test('the example blog loses no URL of its WordPress sitemap', async () => {
  const result = await hyde(join(REPOSITORY, 'examples/wordpress-move'), ['redirects:check', 'old-site/wp-sitemap.xml'])
  expect(result).toEqual({ code: 0, stdout: 'Checked 14 URLs: none is lost.\n', stderr: '' })
})
