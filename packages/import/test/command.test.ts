import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import * as entry from '@hyde/import'
import { describe, expect, test } from 'vitest'
import { linkPackages } from '../../../test/support/packages.ts'
import { HYDE, hyde, temporarySite } from '../../../test/support/run.ts'
import { filesIn, importedOnce, importSite, PNG } from './support/import.ts'

const MANUAL = {
  'mkdocs.yml': 'site_name: Seeds\nsite_url: https://example.org/seeds/\nmarkdown_extensions: [admonition]\n',
  'docs/index.md': '# Seeds\n\nRead about [sowing](guide/sowing.md).\n',
  'docs/guide/sowing.md':
    '---\nauthor: a\n---\n# Sowing\n\n!!! tip\n    Soak them.\n\n![A bean](bean.png)\n\n[Gone](gone.md)\n',
  'docs/guide/bean.png': PNG,
  Makefile: 'all:\n',
}

function projectWith(packages, files = {}) {
  const project = temporarySite(files)
  linkPackages(project, ['import', ...packages])
  return project
}

test('the package exports the extension', () => {
  expect(Object.keys(entry)).toEqual(['default'])
})

describe('an imported site', () => {
  const site = importedOnce(MANUAL)

  test('has a short typed config, and its sources where Hyde keeps them', () => {
    expect(Object.keys(site.files).sort()).toEqual([
      'IMPORT.md',
      '_docs/guide/bean.png',
      '_docs/guide/sowing.md',
      '_docs/index.md',
      'hyde.config.ts',
      'old-urls.txt',
    ])
    expect(site.files['_docs/index.md']).toBe(MANUAL['docs/index.md'])
    expect(site.files['hyde.config.ts']).toContain("  urls: { style: 'directory' },\n")
    expect(site.report.written).toEqual(Object.keys(site.files).sort())
  })

  test('leaves the old site as it was', () => {
    expect(filesIn(site.old.root, /^$/)).toEqual({ ...MANUAL, 'docs/guide/bean.png': PNG.toString() })
  })

  test('is reported with its counts, its dead links and what stayed behind', () => {
    expect(site.report).toMatchObject({
      generator: 'MkDocs',
      isBuilt: true,
      imported: { docs: 2, files: 1, drafts: 0 },
      addresses: { lost: 0, redirected: 0 },
      deadLinks: 1,
      packages: { missing: [] },
    })
    expect(site.files['_docs/guide/sowing.md'].split('\n')[11]).toBe('[Gone](gone.md)')
    expect(site.files['IMPORT.md']).toContain('`_docs/guide/sowing.md:12`: `gone.md`')
    expect(site.files['IMPORT.md']).toContain('`Makefile` of the old site')
  })

  test('builds the same without the importer, and its old addresses are guarded', async () => {
    const { root } = site.project
    rmSync(join(root, 'node_modules/@hyde/import'))
    const installed = readdirSync(join(root, 'node_modules/@hyde')).map((name) => [`@hyde/${name}`, '*'])
    site.project.write({
      'package.json': JSON.stringify({ type: 'module', dependencies: Object.fromEntries(installed) }),
    })

    expect((await hyde(root, ['build', '--no-cache'])).stdout).toContain('(0 written')
    expect((await hyde(root, ['redirects:check'])).stdout).toContain('none is lost')
    site.project.remove('_docs/guide/sowing.md', '_site', '.hyde')
    const { code, stdout } = await hyde(root, ['redirects:check'])
    expect(code).toBe(1)
    expect(stdout).toContain('/guide/sowing/')
  })
})

describe('nothing is written', () => {
  test('in a dry run, which names the files and the packages that the site needs', async () => {
    const { code, report, project } = await importSite(MANUAL, { args: ['--dry-run'], packages: ['import'] })

    expect(code).toBe(0)
    expect(readdirSync(project.root).sort()).toEqual(['node_modules', 'package.json'])
    expect(report.written).toContain('_docs/guide/sowing.md')
    expect(report.packages.missing).toEqual(
      expect.arrayContaining(['@hyde/blocks', '@hyde/navigation', '@hyde/redirects']),
    )
    expect(report.findings[0].hint).toContain('npm install @hyde/blocks')
  })

  test.each([
    ['a page', { '_docs/index.md': 'Mine' }, '_docs/index.md'],
    ['a config in another format', { 'hyde.config.yml': 'name: Mine' }, 'hyde.config.yml'],
    ['a file where a folder must go', { '_docs/guide': 'Mine' }, '_docs/guide'],
    ['an earlier report', { 'IMPORT.md': 'Mine' }, 'IMPORT.md'],
  ])('if the project has %s in the way', async (_, own, named) => {
    const { code, stderr, files } = await importSite(MANUAL, { prepare: (_, project) => project.write(own) })

    expect(code).toBe(1)
    expect(stderr).toContain(`already has these:\n  ${named}\n`)
    expect(files).toEqual(own)
  })

  test('through a link in the project', async () => {
    const prepare = (old, project) => symlinkSync(join(old.root, 'docs'), join(project.root, '_docs'), 'junction')
    const { code, stderr } = await importSite(MANUAL, { prepare })

    expect(code).toBe(1)
    expect(stderr).toContain('already has these:\n  _docs\n')
  })

  test('if the import is interrupted', async () => {
    const [old, project] = [temporarySite(MANUAL), projectWith(['navigation', 'redirects', 'blocks'])]
    // A build that is running keeps the import waiting, after it has written its files.
    const lock = spawn(process.execPath, [HYDE, 'build'], { cwd: holdBuild(project), stdio: 'ignore' })
    while (!existsSync(join(project.root, '.hyde/build.lock'))) await sleep(20)
    const child = spawn(process.execPath, [HYDE, 'import', old.root], { cwd: project.root, stdio: 'ignore' })
    while (!existsSync(join(project.root, 'old-urls.txt'))) await sleep(20)
    child.kill('SIGINT')
    const [code] = await once(child, 'exit')
    lock.kill('SIGKILL')

    expect(code).toBe(130)
    expect(Object.keys(filesIn(project.root))).toEqual(['_pages/slow.edge'])
  })

  function holdBuild(project) {
    project.write({ '_pages/slow.edge': '{{ await new Promise((resolve) => setTimeout(resolve, 50000)) }}' })
    return project.root
  }
})

describe('the site is recognised', () => {
  const dryRun = async (files, ...args) =>
    hyde(projectWith([]).root, ['import', temporarySite(files).root, '--dry-run', ...args])
  const below = (folder, files) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]))

  test('in a folder of a repository', async () => {
    expect((await dryRun({ ...below('website', MANUAL), ...below('tests/one', MANUAL) })).stdout).toContain(
      'from MkDocs: 2 docs pages',
    )
  })

  test.each([
    ['no site', { 'a.md': '# A' }, [], 'holds no site that Hyde can import'],
    [
      'Hexo, whose config has the name of Jekyll’s',
      { '_config.yml': '', 'package.json': '{ "hexo": {} }' },
      [],
      'holds no site',
    ],
    [
      'Zola, whose config has the name of Hugo’s',
      { 'config.toml': 'base_url = "/"', 'content/a.md': '' },
      [],
      'holds no site',
    ],
    ['two sites', { ...below('a', MANUAL), ...below('b', MANUAL) }, [], 'several sites in'],
    ['a mistyped generator', MANUAL, ['--from', 'mkdoc'], 'Did you mean "mkdocs"?'],
    ['a broken config', { ...MANUAL, 'mkdocs.yml': 'site_name: A\nnav: [a\n' }, [], 'mkdocs.yml:'],
  ])('or else the error says so: %s', async (_, files, args, message) => {
    const { code, stderr } = await dryRun(files, ...args)

    expect(code).toBe(1)
    expect(stderr).toContain(message)
  })

  test('but never in the project itself', async () => {
    expect((await hyde(projectWith([], MANUAL).root, ['import', '.'])).stderr).toContain('are the same folder')
  })
})

test('no link, include or symbolic link brings a secret or a file from outside the folder', async () => {
  const outside = temporarySite({ 'secret.md': 'OUTSIDE', 'folder/a.md': 'OUTSIDE', 'photo.png': 'OUTSIDE' })
  const far = `${'../'.repeat(12)}${outside.root.slice(1)}`
  const prepare = (old) => {
    mkdirSync(join(old.root, 'docs/img'))
    symlinkSync(join(outside.root, 'secret.md'), join(old.root, 'docs/linked.md'))
    symlinkSync(join(outside.root, 'folder'), join(old.root, 'docs/folder'), 'junction')
    symlinkSync(join(old.root, '.env'), join(old.root, 'docs/img/env.png'))
  }
  const { code, files, outputs, findings } = await importSite(
    {
      '.vitepress/config.ts': "export default { srcDir: 'docs', title: process.env.TOKEN ?? 'Seeds' }",
      '.env': 'TOKEN=SECRET',
      'docs/public/.env.local': 'TOKEN=SECRET',
      'docs/index.md': `# A\n\n<!--@include: ${far}/secret.md-->\n\n<<< ${far}/secret.md\n\n<<< ../.env\n\n![](${far}/photo.png) ![](./img/env.png)`,
    },
    { prepare, env: { TOKEN: 'SECRET' } },
  )

  expect(code).toBe(0)
  expect(JSON.stringify([files, outputs])).not.toMatch(/OUTSIDE|SECRET/)
  expect(
    findings.filter((line) => /^content docs\/(linked\.md|folder|img\/env\.png) This link/.test(line)),
  ).toHaveLength(3)
  expect(findings.filter((line) => /^content docs\/index\.md:[357] /.test(line))).toHaveLength(3)
})

test.each([
  [
    'Hugo',
    { 'hugo.toml': 'title = "A"', 'content/a.md': '{{< readfile file="/.env" code="true" >}} {{% include "/.env" %}}' },
  ],
  ['Jekyll', { '_config.yml': 'include: [.env]', 'a.md': '---\n---\n{% include_relative .env %}' }],
  [
    'MkDocs',
    { 'mkdocs.yml': 'site_name: A\nmarkdown_extensions: [pymdownx.snippets]', 'docs/a.md': '```\n--8<-- ".env"\n```' },
  ],
  [
    'Docusaurus',
    {
      'docusaurus.config.js': "module.exports = { title: 'A', presets: ['classic'] }",
      'docs/a.mdx': "import env from '!!raw-loader!../.env'\n\n<CodeBlock>{env}</CodeBlock>\n\n{env}",
    },
  ],
])('a page from %s cannot include .env', async (_, site) => {
  const { code, files, outputs } = await importSite({ ...site, '.env': 'TOKEN=SECRET' })

  expect(code).toBe(0)
  expect(JSON.stringify([files, outputs])).not.toContain('SECRET')
})
