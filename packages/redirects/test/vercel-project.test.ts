import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { hyde } from '../../../test/support/run.ts'
import { project } from './site.ts'

const read = ({ root }, file = 'vercel.json') => readFileSync(join(root, file), 'utf8')

test.for([
  [{}, { build: 'tsc && hyde build' }, { outputDirectory: '_site' }],
  [
    { outputDirectory: './out/www/', url: 'https://example.org/sub', prettyUrls: true },
    {},
    { buildCommand: 'hyde build', outputDirectory: 'out/www', cleanUrls: true },
  ],
  [{ outputDirectory: 'www/é', url: 'https://example.org/é' }, { 'vercel-build': 'x' }, { outputDirectory: 'www' }],
])('a new vercel.json tells Vercel how to build and serve a site with %j', async ([config, scripts, settings]) => {
  const site = project(config)
  site.write({ 'package.json': JSON.stringify({ ...JSON.parse(read(site, 'package.json')), scripts }) })
  await hyde(site.root, ['redirects:vercel'])
  expect(JSON.parse(read(site))).toEqual({ ...settings, redirects: [] })
})

test('a vercel.json that exists gains no setting, and the command says which it lacks', async () => {
  const rule = { source: '/old(|/|/index\\.html|#hyde)', destination: '/new', statusCode: 301 }
  const text = JSON.stringify({ redirects: [rule] })
  const site = project(
    { prettyUrls: true, redirects: { '/old': '/new' } },
    { '_pages/new.md': '', 'vercel.json': text },
  )
  const { stdout, stderr } = await hyde(site.root, ['redirects:vercel'])
  expect(stdout).toContain('up to date')
  expect(stdout + stderr).toMatch(/"outputDirectory": "_site".*"cleanUrls": true/s)
  expect(read(site)).toBe(text)
})
