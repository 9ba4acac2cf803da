import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createProject, EXTENSION_PACKAGES, missing, names, PACKAGES, REPOSITORY, read } from './support.ts'
import { EXPORTS } from './surface/exports.ts'

const ENTRIES = Object.keys(EXPORTS)
const PROGRAMS = ['core', 'testing', 'packages']

// The core's entries are each compiled alone, so that none leans on types that another import happens to load.
const programOf = (entry) => ({ '@hyde/core': 'core', '@hyde/core/testing': 'testing' })[entry] ?? 'packages'
const importerOf = (entry) => `import-${ENTRIES.indexOf(entry)}.ts`

const project = createProject(
  {
    ...Object.fromEntries(ENTRIES.map((entry) => [importerOf(entry), `export * as entry from '${entry}'`])),
    ...Object.fromEntries(
      PROGRAMS.map((name) => [`${name}.ts`, read(REPOSITORY, `test/released/programs/${name}.ts`)]),
    ),
    '_posts/2025-03-01-seeds.md': '---\nauthor: Ada\nimage: seeds.svg\n---\nSown.',
    '_media/seeds.svg': '<svg/>',
  },
  EXTENSION_PACKAGES,
)
afterAll(() => project.dispose())

const plainName = (member) => member.replace(/\(\)$|\?$/, '')

const entryWithClass = (name) => ENTRIES.find((entry) => EXPORTS[entry].classes?.[name])

/** The released members of one kind that a class has or inherits. */
function membersOf({ extends: base, ...own }, kind) {
  const inherited = base ? membersOf(EXPORTS[entryWithClass(base)].classes[base], kind) : []
  return [...names(own[kind]), ...inherited]
}

describe('the manifests', () => {
  test.each(ENTRIES)('%s is an entry of its package', (entry) => {
    const [scope, name, ...path] = entry.split('/')
    expect(Object.keys(PACKAGES[`${scope}/${name}`].exports)).toContain(['.', ...path].join('/'))
  })

  test.each(['@hyde/core', 'create-hyde', ...EXTENSION_PACKAGES])('%s exports its package.json', (name) => {
    expect(createRequire(join(PACKAGES[name].folder, 'package.json'))(`${name}/package.json`).name).toBe(name)
  })

  test.each([
    ['@hyde/core', 'hyde'],
    ['create-hyde', 'create-hyde'],
  ])('%s installs the command %s', (name, command) => {
    const { folder, bin } = PACKAGES[name]
    expect(existsSync(join(folder, bin[command]))).toBe(true)
  })
})

describe('the types', () => {
  const programs = {}

  beforeAll(() => {
    const options = {
      strict: true,
      noEmit: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2023.d.ts'],
      types: ['node'],
      typeRoots: [join(REPOSITORY, 'node_modules/@types')],
    }
    // Parsing the standard library is most of the work, so the programs share their files.
    const host = ts.createCompilerHost(options)
    const { getSourceFile } = host
    const parsed = {}
    host.getSourceFile = (path, ...rest) => (parsed[path] ??= getSourceFile(path, ...rest))
    for (const name of PROGRAMS) {
      const files = [`${name}.ts`, ...ENTRIES.filter((entry) => programOf(entry) === name).map(importerOf)]
      programs[name] = ts.createProgram(
        files.map((file) => join(project.root, file)),
        options,
        host,
      )
    }
  })

  test.each(ENTRIES)('%s declares every released export and member', (entry) => {
    const program = programs[programOf(entry)]
    const checker = program.getTypeChecker()
    const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
    const importer = checker.getSymbolAtLocation(program.getSourceFile(join(project.root, importerOf(entry))))
    const module = resolve(checker.getExportsOfModule(importer)[0])
    const exported = new Map(checker.getExportsOfModule(module).map((symbol) => [symbol.name, resolve(symbol)]))
    // What is exported with `export type` is no property of the module.
    const values = checker.getPropertiesOfType(checker.getTypeOfSymbol(module)).map(({ name }) => name)

    const { functions, objects = {}, classes = {}, types = {} } = EXPORTS[entry]
    expect(missing([...names(functions), ...Object.keys({ ...objects, ...classes })], values)).toEqual([])
    expect(missing(Object.keys(types), [...exported.keys()])).toEqual([])

    const { Private, NonPublicAccessibilityModifier } = ts.ModifierFlags
    const lost = (name, members, type, hidden = NonPublicAccessibilityModifier) => {
      const found = checker
        .getPropertiesOfType(type)
        .filter(({ valueDeclaration }) => !(valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & hidden))
        .map((member) => checker.symbolToString(member))
      return missing(members.map(plainName), found).map((member) => `${name}.${member}`)
    }
    const declared = (name) => checker.getDeclaredTypeOfSymbol(exported.get(name))
    const typeOf = (name) => checker.getTypeOfSymbol(exported.get(name))
    expect([
      ...Object.entries(objects).flatMap(([name, members]) => lost(name, names(members), typeOf(name))),
      ...Object.entries(types).flatMap(([name, members]) => lost(name, names(members), declared(name))),
      ...Object.entries(classes).flatMap(([name, released]) => [
        ...lost(name, membersOf(released, 'members'), declared(name)),
        ...lost(name, membersOf(released, 'protected'), declared(name), Private),
        ...lost(name, membersOf(released, 'static'), typeOf(name)),
      ]),
    ]).toEqual([])
  })

  test.each(PROGRAMS)('the program "%s", written for the release, passes the type check', (name) => {
    const program = programs[name]
    // The packages' own declarations are checked too: a type that they cannot find would accept any call.
    const files = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('/node_modules/'))
    const faults = files.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    expect(ts.formatDiagnostics(faults, ts.createCompilerHost({}))).toBe('')
  })
})

describe('at run time', () => {
  const modules = {}

  beforeAll(async () => {
    const { resolve } = createRequire(join(project.root, 'package.json'))
    for (const entry of ENTRIES) modules[entry] = await import(pathToFileURL(resolve(entry)).href)
  })

  const keyOf = (member) => Symbol[/^\[Symbol\.(\w+)\]/.exec(member)?.[1]] ?? plainName(member)
  const isMethod = (member) => member.endsWith('()')
  const lost = (name, members, object) =>
    members
      .filter((member) => !member.endsWith('?'))
      .filter((member) => (isMethod(member) ? typeof object[keyOf(member)] !== 'function' : !(keyOf(member) in object)))
      .map((member) => `${name}.${member}`)

  test.each(ENTRIES)('%s has every released function, class and method', (entry) => {
    const module = modules[entry]
    const { functions, classes = {} } = EXPORTS[entry]
    const callables = [...names(functions), ...Object.keys(classes)]
    expect(callables.filter((name) => typeof module[name] !== 'function')).toEqual([])

    for (const [name, released] of Object.entries(classes)) {
      const { prototype } = module[name]
      const methods = [...membersOf(released, 'members'), ...membersOf(released, 'protected')].filter(isMethod)
      expect([...lost(name, methods, prototype), ...lost(name, membersOf(released, 'static'), module[name])]).toEqual(
        [],
      )
      const base = released.extends
      if (base) expect(prototype instanceof modules[entryWithClass(base)][base], `${name} extends ${base}`).toBe(true)
    }
  })

  test('the objects that a build hands out have every released member', async () => {
    const result = await project.build()
    expect(result.errors).toEqual([])
    const { kernel } = result
    const post = kernel.pages().getPage('posts/seeds')
    const { objects, types, classes } = EXPORTS['@hyde/core']
    const allTypes = { ...types, ...EXPORTS['@hyde/core/testing'].types }
    const ofTypes = {
      Author: post.author,
      Blog: kernel.get('blog'),
      Cache: kernel.cache,
      FeaturedImage: post.image,
      HydeKernel: kernel,
      Markdown: kernel.markdown,
      MatterFields: post.fields,
      PageDate: post.date,
      SiteResult: result,
      Term: kernel.get('blog').terms('authors')[0],
      TestSite: project,
      Views: kernel.views,
    }
    const ofClasses = {
      MarkdownDocument: post.markdown,
      MarkdownPost: post,
      Route: kernel.routes().getRoute('posts/seeds'),
      RouteCollection: kernel.routes(),
      SourceFile: kernel.files().getFile(post.sourcePath),
    }
    const { Hyde, Routes } = modules['@hyde/core']
    expect([
      ...Object.entries(ofTypes).flatMap(([name, object]) => lost(name, names(allTypes[name]), object)),
      ...Object.entries(ofClasses).flatMap(([name, object]) => lost(name, membersOf(classes[name], 'members'), object)),
      ...lost('Routes', names(objects.Routes), Routes),
      // The facade forwards only reads, and only while a kernel runs.
      ...kernel.run(() => names(objects.Hyde).filter((member) => Hyde[keyOf(member)] === undefined)),
    ]).toEqual([])
  })
})
