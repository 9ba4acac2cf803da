import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { parseJson, parseYaml } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import {
  blocksOf,
  commandsOf,
  FENCE,
  filesOf,
  MANUAL,
  nameOf,
  openingOf,
  outputsOf,
  page,
  read,
  runCommands,
  section,
  siteOf,
} from './support/manual.ts'
import { linkPackages } from './support/packages.ts'
import { startServer } from './support/preview.ts'
import { hyde, mustRun, REPOSITORY, run, temporarySite } from './support/run.ts'

const foldersIn = (folder) =>
  existsSync(join(REPOSITORY, folder)) ? readdirSync(join(REPOSITORY, folder)).map((name) => `${folder}/${name}`) : []

const READMES = ['.', ...foldersIn('packages'), ...foldersIn('examples'), 'bench']
  .map((folder) => join(folder, 'README.md'))
  .filter((path) => existsSync(join(REPOSITORY, path)))

/** The rows of the tables in a text. A cell that is one piece of code is given without its backticks. */
function rowsOf(text) {
  const bodies = [...text.matchAll(/^\| ---.*\n((?:\|.*\n)+)/gm)].flatMap((match) => match[1].trimEnd().split('\n'))
  if (bodies.length === 0) throw new Error('There is no table.')
  return bodies.map((row) => row.split('|').slice(1, -1)).map((cells) => cells.map(withoutBackticks))
}

const withoutBackticks = (cell) => cell.trim().replace(/^`([^`]*)`$/, '$1')

/** The names that stand in no piece of code in a text. */
function missingFrom(text, names) {
  expect(names).not.toEqual([])
  const code = [...text.replace(FENCE, '').matchAll(/`([^`]+)`/g)].map((match) => match[1]).join(' ')
  return names.filter((name) => !new RegExp(`(?<![\\w-])${name.replaceAll('.', '\\.')}(?![\\w-])`).test(code))
}

/** A project that can import every package of the checkout, and the libraries that the samples use. */
function projectWithEverything(files) {
  const site = temporarySite({ 'package.json': '{ "type": "module" }', ...files })
  const ownPackages = foldersIn('packages').map((folder) => [
    JSON.parse(read(REPOSITORY, folder, 'package.json')).name,
    folder,
  ])
  const libraries = Object.keys(JSON.parse(read(REPOSITORY, 'package.json')).devDependencies)
  for (const [name, folder] of new Map([...libraries.map((name) => [name, `node_modules/${name}`]), ...ownPackages])) {
    mkdirSync(join(site.root, 'node_modules', name, '..'), { recursive: true })
    symlinkSync(join(REPOSITORY, folder), join(site.root, 'node_modules', name), 'junction')
  }
  return site
}

async function built(files, options) {
  const result = await buildSite(files, options)
  expect([...result.errors, ...result.warnings]).toEqual([])
  return result
}

describe('code samples', () => {
  const samples = [...MANUAL, ...READMES].map((file) => ({ file, blocks: blocksOf(read(REPOSITORY, file)) }))

  test('every TypeScript block is a whole module that type-checks against the built packages', async () => {
    const modules = {}
    for (const { file, blocks } of samples) {
      // Where a page shows a file more than once, the others import its last version.
      for (const { language, path, line, code } of blocks.toReversed()) {
        if (language !== 'ts' && language !== 'typescript') continue
        const name = `${file}/${path ?? 'block.ts'}`
        // Padded, so that an error has the line that it has on the page.
        modules[name in modules ? name.replace(/ts$/, `${line}.ts`) : name] = '\n'.repeat(path ? line + 1 : line) + code
      }
    }
    const tsconfig = {
      extends: join(REPOSITORY, 'tsconfig.base.json'),
      compilerOptions: { noUnusedLocals: false, moduleDetection: 'force' },
      files: Object.keys(modules),
    }
    const site = projectWithEverything({ ...modules, 'tsconfig.json': JSON.stringify(tsconfig) })
    const tsc = join(REPOSITORY, 'node_modules/typescript/bin/tsc')
    expect(await run(process.execPath, [tsc], { cwd: site.root })).toEqual({ code: 0, stdout: '', stderr: '' })
  }, 300_000)

  test.each([
    ['JSON', ['json'], parseJson],
    ['YAML', ['yaml', 'yml'], parseYaml],
  ])('every %s block parses', (_, languages, parse) => {
    const blocks = samples
      .flatMap(({ file, blocks }) => blocks.map((block) => ({ ...block, file })))
      .filter(({ language }) => languages.includes(language))
    expect(blocks).not.toEqual([])
    for (const { file, line, code } of blocks) expect(() => parse(code), `${file}:${line}`).not.toThrow()
  })

  test('the tests on the testing page pass', async () => {
    const compilerOptions = { target: 'ES2022', module: 'ESNext', rewriteRelativeImportExtensions: true }
    const compiled = Object.entries(filesOf(page('testing'))).map(([path, code]) => [
      path.replace(/ts$/, 'js'),
      ts.transpileModule(code, { compilerOptions }).outputText,
    ])
    const { root } = projectWithEverything(Object.fromEntries(compiled))
    const { stdout } = await mustRun(process.execPath, ['--test', '--test-reporter=tap'], { cwd: root })
    expect(stdout).toContain('# pass 3\n')
  })
})

describe('the example that a page opens with', () => {
  const HOME = { '_pages/index.md': '# Home\n\nBroad beans.' }
  const post = (category) => `---\ncategory: ${category}\n---`
  const shownOutput = (text) => blocksOf(text).find(({ language }) => language === 'text').code

  /** By page: what the reader has already, and what the example's files make of each output. */
  const BUILT = {
    pages: [{}, { 'about.html': /Who keeps this garden.*<h1 id="about">.*forty square metres/s }],
    posts: [
      {},
      {
        'posts/first-seeds.html': /First seeds.*March 1, 2025.*broad beans/s,
        'posts.html': /First seeds/,
        'categories/diary.html': /First seeds/,
        'tags/beans.html': /First seeds/,
        'authors/gardener.html': /First seeds/,
      },
    ],
    documentation: [
      {},
      { 'docs/index.html': /href="sowing.html"/, 'docs/sowing.html': /On this page.*"#indoors".*"#outdoors"/s },
    ],
    'links-and-media': [
      { '_pages/about.md': '' },
      {
        'posts/2025-03-01-trip/index.html': /src="map.svg".*href="..\/..\/about.html"/s,
        'posts/2025-03-01-trip/map.svg': /<svg/,
      },
    ],
    addresses: [
      { '_posts/2025-03-01-seeds.md': '[About](/about)', '_pages/about.md': '' },
      { '2025/03/seeds/index.html': /href="..\/..\/..\/about\/"/, 'about/index.html': /About/ },
    ],
    theme: [{}, { 'index.html': /--color-accent.*media\/leaf.svg.*href="https:\/\/github.com\/gardener" rel="me"/s }],
    'front-matter': [{}, { 'pricing.html': /<h1>Pricing<\/h1>/ }],
    markdown: [{}, { 'sowing.html': /<table>.*type="checkbox".*callout.*Soak the beans.*Footnotes.*light frost/s }],
    configuration: [HOME, { 'sitemap.xml': /<loc>https:\/\/example.org\/garden\/<\/loc>/ }],
    views: [{}, { 'closed.html': /site-header.*Valid until March 15, 2025.*The gate stays shut/s }],
    navigation: [{}, { 'index.html': /<nav.*href="team.html"[^>]*>About us</s }],
    'data-collections': [{}, { 'testimonials.html': /<blockquote>.*<strong>excellent.*<small>A neighbour/s }],
    'json-pages': [{}, { 'team/ada.html': /<h1>Ada<\/h1>.*<strong>notes/s }],
    blocks: [
      {},
      { 'docs/install.html': /tabs\.js.*callout-tip.*Before you start.*hyde-tab-label">npm.*hyde-tab-label">pnpm/s },
    ],
    math: [{}, { 'circle.html': /<math><mi>r<\/mi><\/math>.*<math display="block".*costs \$5, <em>or<\/em> \$10/s }],
    diagrams: [
      {},
      { 'growing.html': /diagrams\.js.*class="hyde-diagram".*Sow --> Water.*<figcaption>From seed to soup/s },
    ],
    images: [
      { '_media/beans.jpg': readFileSync(join(REPOSITORY, 'examples/blog/_media/dunes.jpg')) },
      { 'posts/beans.html': /<img src="..\/media\/beans.jpg".* width="\d+".* srcset="..\/media\/resized\/beans-400-/ },
    ],
    llms: [
      {},
      {
        'llms.txt': /^# Garden\n.*\(https:\/\/example.org\/docs\/sowing.html.md\): Sow in May/s,
        'docs/sowing.html.md': /^# Sowing\n.*sowing.html#watering/s,
      },
    ],
    languages: [
      {},
      {
        'fr/docs/setup.html': /lang="fr".*language-switcher.*Installation/s,
        'ja/docs/setup.html': /not-translated.*Setup/s,
      },
    ],
    versions: [
      {},
      { 'docs/2.x/setup.html': /version-switcher.*version-banner.*href="..\/setup.html".*The old setup/s },
    ],
    assets: [
      {},
      {
        'index.html': /media\/app\.css\?v=.*class="text-leaf dark:text-lime-300".*media\/app\.js\?v=/s,
        'media/app.css': /\.text-leaf\{.*\.dark\\:text-lime-300/s,
        'media/app.js': /getFullYear/,
      },
    ],
    highlight: [{}, { 'greeting.html': /greet\.js.*class="hyde-code.*class="line"/s }],
    redirects: [
      { '_pages/new-page.md': '', '_posts/2025-03-01-seeds.md': '' },
      { 'old-page/index.html': /url=\.\.\/new-page.html/, '2025/03/seeds/index.html': /posts\/seeds.html/ },
    ],
    'writing-an-extension': [{}, { 'hello.txt': /^Hello$/ }],
    collections: [
      { '_posts/b.md': post('Diary'), '_posts/c.md': post('News'), '_posts/a.md': post('Diary') },
      {
        'diary.html':
          /<\/h1>\s*<p><a href="posts\/a.html">A<\/a><\/p>\s*<p><a href="posts\/b.html">B<\/a><\/p>\s*<\/article>/,
      },
    ],
  }

  /** By page: what the reader has already, what the example's commands print, and a file that they write. */
  const RUN = {
    cli: [{}, /_posts\/first-seeds\.md.*Built/s, 'posts/first-seeds.html'],
    output: [HOME, /Built.*_site/, 'index.html'],
    'incremental-builds': [HOME, /\(0 written.*Markdown: 0 rendered.* [1-9]\d* read from the cache/s, 'index.html'],
    performance: [HOME, /By phase:.*By extension/s, 'index.html'],
    deploying: [HOME, /Built/, 'sitemap.xml'],
    search: [HOME, /Built/, 'pagefind/pagefind.js'],
  }

  const RUN_BELOW = ['concepts', 'from-hydephp', 'import', 'serve', 'validate', 'upgrading', 'publishing']
  // These are tested under "code samples" and "guides", or in recipes.test.ts.
  const RUN_ELSEWHERE = ['testing', 'getting-started', 'recipes']
  const WITHOUT_EXAMPLE = ['index', 'api']

  test('is tested, on every page', () => {
    const known = [...Object.keys({ ...BUILT, ...RUN }), ...RUN_BELOW, ...RUN_ELSEWHERE, ...WITHOUT_EXAMPLE]
    expect(MANUAL.map(nameOf).filter((name) => !known.includes(name))).toEqual([])
  })

  test.each(Object.entries(BUILT))('builds on the page "%s"', async (name, [files, expected]) => {
    const outputs = await outputsOf(siteOf(openingOf(page(name)), files))
    for (const [path, pattern] of Object.entries(expected)) expect(outputs[path], path).toMatch(pattern)
  })

  test.each(Object.entries(RUN))('runs on the page "%s"', async (name, [files, printed, written]) => {
    const text = openingOf(page(name))
    const { root } = siteOf(text, files)
    const { code, stdout, stderr } = await runCommands(commandsOf(text), root)
    expect(code, stderr).toBe(0)
    expect(stdout).toMatch(printed)
    expect(existsSync(join(root, '_site', written))).toBe(true)
  })

  test('lists the route that "concepts" shows', async () => {
    const text = openingOf(page('concepts'))
    const { stdout } = await runCommands(commandsOf(text), siteOf(text).root)
    const unpadded = (table) => table.replace(/ +/g, ' ').split('\n')
    expect(unpadded(stdout)).toEqual(expect.arrayContaining(unpadded(shownOutput(text))))
  })

  test('reports the dead anchor that "validate" shows', async () => {
    const text = openingOf(page('validate'))
    const { root } = siteOf(text, {
      '_docs/setup.md': `${'\n'.repeat(11)}[Needs](install.md#requirments)`,
      '_docs/install.md': '## Requirements',
    })
    const { code, stderr } = await runCommands(commandsOf(text), root)
    expect([code, stderr]).toEqual([1, expect.stringContaining(shownOutput(text))])
  })

  test.each(['from-hydephp', 'import'])('imports a site as "%s" shows', async (name) => {
    const text = openingOf(page(name))
    const { root } = temporarySite({ 'old-site/hyde.yml': 'name: Old', 'old-site/_posts/hello.md': '# Hello' })
    const project = join(root, 'my-site')
    renameSync(siteOf(text).root, project)
    const { code, stderr } = await runCommands(commandsOf(text), project)
    expect(code, stderr).toBe(0)
    expect(['_site/posts/hello.html', 'IMPORT.md'].filter((path) => !existsSync(join(project, path)))).toEqual([])
  })

  test('previews a draft', async () => {
    const [npx, program, command, ...flags] = commandsOf(openingOf(page('serve')))
      .trim()
      .split(' ')
    expect([npx, program, command]).toEqual(['npx', 'hyde', 'serve'])
    const draft = { '_pages/plan.md': '---\ndraft: true\n---\nNot yet.' }
    const { get } = await startServer(draft, { args: [...flags, '--port', '0'] })
    expect((await get('/plan')).body).toContain('Not yet.')
  })

  test('shows what differs after an upgrade', async () => {
    const [before, after] = blocksOf(openingOf(page('upgrading')))
    const home = temporarySite({ 'site/_pages/index.md': '# Home', 'site/_pages/old.md': '# Old' })
    expect((await runCommands(before.code, join(home.root, 'site'))).code).toBe(0)
    // This stands for a version of Hyde that loses a page.
    home.remove('site/_pages/old.md')
    const { stdout } = await runCommands(after.code, join(home.root, 'site'))
    expect(stdout.split('\n').slice(1)).toEqual(['Only in ../site-before: old.html', ''])
  })

  // The rest of this example installs packages, so release.test.ts runs it.
  test('starts the package that "publishing" describes', async () => {
    const text = openingOf(page('publishing'))
    const { root } = temporarySite()
    const { code, stderr } = await runCommands(commandsOf(text).replace(/^npm .*\n/gm, ''), root)
    expect(code, stderr).toBe(0)
    expect(rowsOf(text).filter(([path]) => !existsSync(join(root, 'hyde-archive', path)))).toEqual([])
  })
})

describe('guides', () => {
  test('getting started, followed word for word, gives the site that it describes', async () => {
    const text = page('getting-started')
    const home = temporarySite()
    symlinkSync(REPOSITORY, join(home.root, 'hyde'), 'junction')
    const project = join(home.root, 'my-site')
    const env = { npm_config_offline: 'true', npm_config_audit: 'false' }
    const follow = async (title, cwd = project) => {
      const step = section(text, title)
      for (const [path, code] of Object.entries(filesOf(step))) home.write({ [`my-site/${path}`]: code })
      for (const { language, code } of blocksOf(step))
        if (language === 'sh') await mustRun('sh', ['-ec', code], { cwd, env })
    }
    const output = (path) => read(project, '_site', path)

    await follow('Make a project', home.root)
    await follow('Write')
    await follow('Build')
    const pages = readdirSync(join(project, '_site'), { recursive: true }).filter((path) => path.endsWith('.html'))
    expect(pages.toSorted()).toEqual(
      rowsOf(section(text, 'Build'))
        .map(([path]) => path)
        .toSorted(),
    )
    expect(output('about.html')).toContain('<a href="posts/first-seeds.html">the first post</a>')
    expect(output('posts/first-seeds.html')).toContain('March 1, 2025')
    expect(output('docs/index.html')).not.toContain('href="../about.html"')

    await follow('Name the site')
    await follow('Add a feature')
    expect(output('about.html')).toContain('<title>About - Garden Notes</title>')
    expect(output('sitemap.xml')).toContain('<loc>https://example.org/about.html</loc>')
    expect(output('feed.xml')).toContain('<title>First seeds</title>')
    expect(output('docs/index.html')).toContain('href="../about.html"')
  }, 300_000)

  test('a data collection gets a page for each entry, as its page says', async () => {
    const text = section(page('data-collections'), 'Make a page for each entry')
    const site = temporarySite({
      ...filesOf(text),
      'resources/collections/team/ada.md': '---\nname: Ada\nrole: Code\n---\nHi.',
    })
    linkPackages(site, ['data-collections'])
    const outputs = await outputsOf(site)
    expect(outputs['team/ada.html']).toMatch(/<h1>Ada<\/h1>.*<p>Code<\/p>.*<p>Hi\.<\/p>/s)
    expect(outputs['team.html']).toContain('<a href="team/ada.html">Ada</a>')
  })

  test('each step of the extension guide does what the text says', async () => {
    const text = page('writing-an-extension')
    const site = temporarySite()
    linkPackages(site, [])
    symlinkSync(join(REPOSITORY, 'node_modules/valibot'), join(site.root, 'node_modules/valibot'), 'junction')
    const follow = async (title) => {
      site.write(filesOf(section(text, title)))
      return outputsOf(site)
    }

    let outputs = await follow('Add a page type')
    expect(outputs['releases/1.0.html']).toContain('<p>The first release.</p>')
    expect(outputs['releases/1.1.html']).toContain('<code>water</code>')

    outputs = await follow('Add fields and a layout')
    expect(outputs['releases/1.1.html']).toMatch(/<h1>Version 1\.1<\/h1>.*April 12, 2025.*breaking changes/s)
    expect(outputs['releases/1.0.html']).not.toContain('breaking changes')
    const release = filesOf(text)['_releases/1.1.md']
    site.write({ '_releases/1.1.md': release.replace('breaking: true', 'breaking: maybe') })
    const shownError = blocksOf(text).find(({ language }) => language === 'text').code
    expect((await hyde(site.root, ['build'])).stderr).toContain(shownError)
    site.write({ '_releases/1.1.md': release })

    outputs = await follow('Add an index, a setting and a command')
    expect(outputs['releases.html']).toMatch(/<h1>What is new<\/h1>.*"releases\/1\.1\.html".*"releases\/1\.0\.html"/s)
    expect((await hyde(site.root, ['releases:latest'])).stdout).toBe('1.1\n')
  })

  const POST = { '_posts/2025-03-01-seeds.md': '---\ntags: spring\n---\nSown.' }
  const ABOUT = { '_pages/about.md': '# About', '_media/logo.svg': '<svg/>' }

  test.each([
    ['pages', POST, 'archive.html', /<h1>Archive<\/h1>.*<a href="posts\/seeds.html">Seeds<\/a>/s],
    ['posts', {}, 'topics.html', /<a href="tags\/spring.html">spring<\/a> \(1\)/],
    ['posts', {}, 'authors/gardener.html', /<h1>The Gardener<\/h1>.*Grows beans\./s],
    ['documentation', { 'docs/index.md': '# Manual' }, 'index.html', /<h1 id="manual">/],
    ['links-and-media', ABOUT, 'links.html', /"about.html".*"about.html#team".*"\/about.html".*logo.svg\?v=\w{10}"/s],
    ['views', POST, 'closed.html', /Valid until March 15, 2025.*The gate stays shut\..*Grown by Hyde/s],
    ['views', POST, 'plants.html', /content="beans".*<\/head>.*<h2>Broad bean<\/h2>.*Sow in March.*<p>Sown\.<\/p>/s],
    ['theme', POST, 'posts/seeds.html', /theme\.css.*app\.css.*Reply by mail/s],
  ])('the files on the page "%s" build, and give what it says', async (name, more, path, expected) => {
    const { outputs } = await built({ ...more, ...filesOf(page(name)) })
    expect(outputs[path]).toMatch(expected)
  })
})

describe('tables of examples', () => {
  const pagesOf = async (rows, config) => {
    const { kernel } = await built(Object.fromEntries(rows.map(([path]) => [path, ''])), { config })
    return rows.map(([path]) => kernel.pages().getPage(path))
  }

  test('a source has the identifier, route key and output path shown', async () => {
    const rows = rowsOf(section(page('concepts'), 'The names of a page'))
    const pages = await pagesOf(rows)
    expect(pages.map((made) => [made.sourcePath, made.identifier, made.routeKey, made.outputPath])).toEqual(rows)
  })

  test('a post has the route key and date shown', async () => {
    const rows = rowsOf(section(page('posts'), 'Address and date'))
    const posts = await pagesOf(rows)
    expect(posts.map((post) => [post.sourcePath, post.routeKey, post.date?.toISOString() ?? 'None'])).toEqual(rows)
  })

  test('a documentation page has the route keys shown', async () => {
    const rows = rowsOf(section(page('documentation'), 'Order and address'))
    const [flat, nested] = [await pagesOf(rows), await pagesOf(rows, { docs: { flattenedOutputPaths: false } })]
    expect(flat.map((doc, index) => [doc.sourcePath, doc.routeKey, nested[index].routeKey])).toEqual(rows)
  })

  test('a date is read or refused as shown', async () => {
    for (const [typed, meaning] of rowsOf(section(page('front-matter'), 'Dates'))) {
      const { outputs, errors } = await buildSite({ '_posts/a.md': `---\ndate: ${typed}\n---` })
      if (meaning.startsWith('An error: ')) expect(errors[0].message).toContain(meaning.split(': ')[1])
      else expect(outputs['posts/a.html']).toContain(`datetime="${meaning}"`)
    }
  })

  test('a link becomes what is shown', async () => {
    const rows = rowsOf(section(page('links-and-media'), 'Links in Markdown'))
    const { outputs } = await built({
      '_posts/2025-03-01-hello.md': rows.map(([link]) => `[link](${link})`).join('\n'),
      '_docs/01-setup.md': '## Linux',
      '_pages/about.md': '',
      '_media/logo.svg': '<svg/>',
    })
    const links = [...outputs['posts/hello.html'].matchAll(/href="([^"]*)">link</g)].map((match) => match[1])
    expect(links).toEqual(rows.map(([, link]) => link))
  })
})

describe('the manual', () => {
  const CORE = join(REPOSITORY, 'packages/core')

  function typesOf(entry) {
    const file = join(CORE, `dist/${entry}.d.ts`)
    const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, strict: true, types: [] })
    const checker = program.getTypeChecker()
    return { checker, exported: checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))) }
  }

  /** The exports of an entry of the built core, each with the names of the public members that it declares. */
  function exportsOf(entry) {
    const { checker, exported } = typesOf(entry)
    const isPublic = (member) =>
      member.name &&
      ts.isIdentifier(member.name) &&
      !['toString', 'valueOf', 'toJSON', 'prototype'].includes(member.name.text) &&
      !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier)
    return exported.map((symbol) => {
      const { declarations } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
      const members = declarations.flatMap((declared) => declared.members ?? [])
      return { name: symbol.name, members: members.filter(isPublic) }
    })
  }

  /** The dot paths of the config, those that the built-in extensions add included. */
  function configKeys() {
    const { checker, exported } = typesOf('index')
    const keysOf = (type) =>
      type.getProperties().flatMap((property) => {
        const value = checker.getTypeOfSymbol(property)
        const isGroup = value.flags & ts.TypeFlags.Object && !checker.isArrayType(value) && !value.getStringIndexType()
        return isGroup ? keysOf(value).map((key) => `${property.name}.${key}`) : property.name
      })
    return keysOf(checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === 'HydeConfig')))
  }

  test('has a title on each page, and no two pages with one address', () => {
    expect(MANUAL.filter((path) => !/^# \S/.test(read(REPOSITORY, path)))).toEqual([])
    expect([...new Set(MANUAL.map(nameOf))]).toEqual(MANUAL.map(nameOf))
  })

  test('lists exactly the config keys of the core, with their defaults', async () => {
    const rows = rowsOf(page('configuration'))
    expect(rows.map(([key]) => key).toSorted()).toEqual(configKeys().toSorted())
    const { config } = (await built({})).kernel
    for (const [key, shown] of rows) {
      const value = key.split('.').reduce((group, name) => group[name], config)
      expect(value, key).toEqual(parseYaml(`default: ${shown}`).default ?? undefined)
    }
  })

  test('has a section for each command of the core, with exactly its flags', async () => {
    const { root } = temporarySite()
    const help = async (...command) => (await hyde(root, [...command, '--help'])).stdout
    const flagsIn = (text) => [...text.matchAll(/^ {2}(--[\w-]+)/gm)].map((match) => match[1])
    const text = page('cli')
    const general = await help()
    expect(missingFrom(section(text, 'Options of every command'), flagsIn(general))).toEqual([])

    const commands = [...general.matchAll(/^ {2}([a-z][\w:-]*)/gm)].map((match) => match[1])
    expect(commands).toContain('build')
    for (const command of commands) {
      const own = (flags) => [...new Set(flags)].filter((flag) => !flagsIn(general).includes(flag)).toSorted()
      const documented = [...section(text, command).matchAll(/`(--[\w-]+)/g)].map((match) => match[1])
      expect(own(documented), command).toEqual(own(flagsIn(await help(command))))
    }
  }, 120_000)

  test.each([
    ['index', 'api'],
    ['testing', 'testing'],
  ])('names every export of the entry "%s", and each of their members', (entry, name) => {
    const documentedElsewhere = ['Collection', 'HydeConfig', 'UserConfig']
    const names = exportsOf(entry).flatMap((exported) => [
      exported.name,
      ...(documentedElsewhere.includes(exported.name) ? [] : exported.members.map((member) => member.name.text)),
    ])
    // The keys of an image are listed once, where a writer looks for them.
    expect(missingFrom(page(name), names).filter((key) => !page('posts').includes(`  ${key}: `))).toEqual([])
  })

  test("lists the theme's words, custom properties, slots and views", async () => {
    const { words } = (await built({})).kernel.views
    expect(Object.fromEntries(rowsOf(section(page('theme'), 'Translations')))).toEqual(words)
    expect(missingFrom(page('theme'), read(CORE, 'theme/base.css').match(/--[\w-]+(?=:)/g))).toEqual([])

    const files = readdirSync(join(CORE, 'views'), { recursive: true }).filter((path) => path.endsWith('.edge'))
    const slots = files.flatMap((path) => read(CORE, 'views', path).match(/(?<=await slot\(')\w+/g) ?? [])
    expect(missingFrom(section(page('theme'), 'Slots'), slots)).toEqual([])
    const views = files.map((path) => `hyde::${path.replace(/^\w+\/|\.edge$/g, '')}`)
    expect(missingFrom(page('views'), views)).toEqual([])
  })
})
