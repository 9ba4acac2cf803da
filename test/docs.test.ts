import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { parseJson, parseYaml } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { linkPackages } from './support/packages.ts'
import { hyde, mustRun, REPOSITORY, run, temporarySite } from './support/run.ts'

const read = (...path) => readFileSync(join(...path), 'utf8')
const foldersIn = (folder) =>
  existsSync(join(REPOSITORY, folder)) ? readdirSync(join(REPOSITORY, folder)).map((name) => `${folder}/${name}`) : []

const MANUAL = readdirSync(join(REPOSITORY, 'docs'), { recursive: true })
  .filter((path) => path.endsWith('.md'))
  .map((path) => `docs/${path}`)
const READMES = ['.', ...foldersIn('packages'), ...foldersIn('examples'), 'bench']
  .map((folder) => join(folder, 'README.md'))
  .filter((path) => existsSync(join(REPOSITORY, path)))

const nameOf = (path) => basename(path, '.md').replace(/^\d+-/, '')
const page = (name) =>
  read(
    REPOSITORY,
    MANUAL.find((path) => nameOf(path) === name),
  )

const FENCE = /^( *)(`{3,})(\w*).*\n([\s\S]*?)^\1\2$/gm
const LABEL = /^(?:\/\/|#|\/\*|<!--) filepath: (\S+).*\n/

/** The fenced blocks of a page. One whose first line is a label has that `path`, and its `code` lacks the line. */
function blocksOf(text) {
  return [...text.matchAll(FENCE)].map(({ 1: indent, 3: language, 4: fenced, index }) => {
    const whole = fenced.replace(new RegExp(`^${indent}`, 'gm'), '')
    const line = text.slice(0, index).split('\n').length
    return { language, line, path: LABEL.exec(whole)?.[1], code: whole.replace(LABEL, '') }
  })
}

/** What a reader has on disk after following a text. */
const filesOf = (text) => Object.fromEntries(blocksOf(text).flatMap(({ path, code }) => (path ? [[path, code]] : [])))

function section(text, title) {
  const withoutCode = text.replace(FENCE, (block) => block.replace(/./g, ' '))
  const start = withoutCode.indexOf(`\n## ${title}\n`)
  if (start === -1) throw new Error(`There is no section "${title}".`)
  const end = withoutCode.indexOf('\n## ', start + 1)
  return text.slice(start, end === -1 ? undefined : end)
}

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

  test('each step of the extension guide does what the text says', async () => {
    const text = page('writing-an-extension')
    const site = temporarySite()
    linkPackages(site, [])
    symlinkSync(join(REPOSITORY, 'node_modules/valibot'), join(site.root, 'node_modules/valibot'), 'junction')
    const follow = async (title) => {
      site.write(filesOf(section(text, title)))
      const { outputs, errors, warnings } = await site.build()
      expect([...errors, ...warnings]).toEqual([])
      return outputs
    }

    let outputs = await follow('A page type')
    expect(outputs['releases/1.0.html']).toContain('<p>The first release.</p>')
    expect(outputs['releases/1.1.html']).toContain('<code>water</code>')

    outputs = await follow('Fields and a layout')
    expect(outputs['releases/1.1.html']).toMatch(/<h1>Version 1\.1<\/h1>.*April 12, 2025.*breaking changes/s)
    expect(outputs['releases/1.0.html']).not.toContain('breaking changes')
    const release = filesOf(text)['_releases/1.1.md']
    site.write({ '_releases/1.1.md': release.replace('breaking: true', 'breaking: maybe') })
    const shownError = blocksOf(text).find(({ language }) => language === 'text').code
    expect((await hyde(site.root, ['build'])).stderr).toContain(shownError)
    site.write({ '_releases/1.1.md': release })

    outputs = await follow('An index, a setting and a command')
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
