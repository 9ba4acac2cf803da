import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { PNPM, pack } from '../../../test/support/packages.ts'
import { mustRun, temporarySite } from '../../../test/support/run.ts'
import { picture, published, SECRET, withPosition } from './tagged.ts'

const folder = mkdtempSync(join(tmpdir(), 'hyde-tarballs-'))
const tarballs = []
beforeAll(async () => {
  for (const name of ['core', 'images']) tarballs.push(await pack(name, folder))
})
afterAll(() => rmSync(folder, { recursive: true }))

test.each([
  ['npm', 'npm', ['install', '--no-audit', '--no-fund'], ['exec', '--no', '--']],
  ['pnpm', PNPM, ['add'], ['exec']],
])(
  'installed with %s, it resizes a photo, removes its position and draws a card',
  { timeout: 300_000 },
  async (_, program, add, exec) => {
    const site = temporarySite({
      'package.json': '{ "name": "site", "private": true, "type": "module" }',
      'hyde.config.yml': 'url: https://example.org\nimages: { cards: true }',
      '_posts/walk.md': '# A walk\n\n![A hill](/media/hill.jpg)',
      '_media/hill.jpg': await withPosition(picture(600, 400)).jpeg().toBuffer(),
    })
    await mustRun(program, [...add, '--prefer-offline', ...tarballs], { cwd: site.root })
    await mustRun(program, [...exec, 'hyde', 'build', '--strict'], { cwd: site.root })

    const made = ['resized', 'cards'].flatMap((name) => readdirSync(join(site.root, '_site/media', name)))
    expect(made.map((name) => name.replace(/-\w+\./, '.'))).toEqual(['hill-400.webp', 'hill-600.webp', 'a-walk.png'])
    for (const name of made) expect(published(site, 'posts/walk.html').toString()).toContain(name)
    expect(published(site, 'media/hill.jpg').includes(SECRET)).toBe(false)
  },
)
