import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { pack } from '../../../test/support/packages.ts'
import { mustRun, temporarySite } from '../../../test/support/run.ts'
import { links, nav } from './site.ts'

it('gives a site its menus when its tarball is installed with the core alone', { timeout: 300_000 }, async () => {
  const { root } = temporarySite({
    'package.json': '{ "private": true, "type": "module" }',
    'hyde.config.ts': `import { NavigationItem } from '@hyde/navigation'
export default { navigation: { custom: [NavigationItem.create('docs/setup')] } }`,
    '_docs/index.md': '# Manual',
    '_docs/guide/setup.md': '# Setup',
  })
  const tarballs = [await pack('core', root), await pack('navigation', root)]
  await mustRun('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...tarballs], { cwd: root })
  await mustRun('npx', ['--no', 'hyde', 'build', '--strict'], { cwd: root })

  const read = (path) => readFileSync(join(root, '_site', path), 'utf8')
  expect(links(nav(read('index.html'), 'main-menu'))).toEqual(['index.html', 'docs/index.html', 'docs/setup.html'])
  expect(links(nav(read('docs/setup.html'), 'sidebar'))).toEqual(['index.html', 'setup.html'])
  expect(read('media/navigation/navigation.css')).toContain('.main-menu')
})
