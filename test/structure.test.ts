import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { REPOSITORY, run, temporarySite } from './support/run.ts'

const SOURCE = 'packages/core/src'
const ENGINE = 'diagnostics collection sources config extensions scopes pages routes render output reuse kernel'.split(
  ' ',
)

describe('the linter', () => {
  const betweenFolders = ENGINE.flatMap((from, row) =>
    ENGINE.filter((to) => to !== from).map((to) => [
      `engine/${from}/to-${to}.ts`,
      `export { value } from '../${to}/target.ts'`,
      ENGINE.indexOf(to) > row,
    ]),
  )
  const CASES = [
    ...betweenFolders,
    ['engine/sources/a/deep.ts', "import { value } from '../../kernel/target.ts'\nexport default value", true],
    ['engine/sources/lazy.ts', "export const load = () => import('../kernel/target.ts')", true],
    ['engine/sources/all.ts', "export * from '../kernel/target.ts'", true],
    ['engine/sources/type.ts', "import type { Type } from '../kernel/target.ts'\nexport type Own = Type", false],
    ['engine/top.ts', "export { value } from './pages/target.ts'", true],
    ['engine/kernel/blog.ts', "export type { Type } from '../../built-in/blog/index.ts'", true],
    ['engine/kernel/cli.ts', "export { value } from '../../cli/main.ts'", true],
    ['engine/kernel/api.ts', "export { value } from '../../api.ts'", true],
    ['engine/kernel/entry.ts', "export { value } from '@hyde/core'", true],
    ['built-in/blog/api.ts', "export { value } from '../../api.ts'", false],
    ['built-in/blog/own.ts', "export { value } from './api.ts'", false],
    ['built-in/blog/entry.ts', "export { value } from '../theme/index.ts'", false],
    ['built-in/blog/inside.ts', "export { value } from '../theme/theme.ts'", true],
    ['built-in/blog/engine.ts', "export type { Type } from '../../engine/kernel/target.ts'", true],
    ['built-in/blog/root.ts', "export { value } from '../../index.ts'", true],
    ['cli/one.ts', "export { value } from './two.ts'", true],
    ['cli/two.ts', "export { value } from './one.ts'", true],
  ]

  test('refuses exactly the imports that go the wrong way or form a cycle', async () => {
    const site = temporarySite(Object.fromEntries(CASES.map(([path, code]) => [`${SOURCE}/${path}`, `${code}\n`])))
    for (const path of ['biome.json', '.gitignore', 'scripts/import-direction.grit'])
      cpSync(join(REPOSITORY, path), join(site.root, path))
    symlinkSync(join(REPOSITORY, 'node_modules'), join(site.root, 'node_modules'), 'junction')
    const args = ['lint', '--reporter=github', '--max-diagnostics=none', SOURCE]
    const { stdout } = await run(join(REPOSITORY, 'node_modules/.bin/biome'), args, { cwd: site.root })
    const refused = [...new Set(stdout.match(/(?<=^::error .*packages\/core\/src\/)[^,]+/gm))]
    expect(refused.toSorted()).toEqual(CASES.flatMap(([path, , isRefused]) => (isRefused ? path : [])).toSorted())
  })

  test('knows every folder of the engine, in the order of ARCHITECTURE.md', () => {
    const entries = readdirSync(join(REPOSITORY, SOURCE, 'engine'), { withFileTypes: true })
    expect(entries.flatMap((entry) => (entry.isDirectory() ? entry.name : [])).toSorted()).toEqual(ENGINE.toSorted())
    const table = readFileSync(join(REPOSITORY, 'ARCHITECTURE.md'), 'utf8').split('| Folder of')[1].split('\n\n')[0]
    expect(table.match(/(?<=^\| `)\w+/gm)).toEqual(ENGINE)
  })
})

test('no built-in uses a member that the published types leave out', () => {
  const source = join(REPOSITORY, SOURCE)
  const options = { module: ts.ModuleKind.NodeNext, strict: true, paths: { '@hyde/core': [join(source, 'index.ts')] } }
  const program = ts.createProgram([join(source, 'index.ts')], options)
  const checker = program.getTypeChecker()
  const folderOf = (node) => relative(source, node.getSourceFile().fileName).split(/[\\/]/).slice(0, 2).join('/')
  const isInternal = (declaration) => ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal')

  function internalsIn(node) {
    const isUnpacked = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)
    const symbol = isUnpacked
      ? checker.getTypeAtLocation(node.parent).getProperty((node.propertyName ?? node.name).getText())
      : ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
    const constructed = ts.isNewExpression(node) ? checker.getResolvedSignature(node).declaration : undefined
    const declarations = [...(symbol?.declarations ?? []), ...(constructed ? [constructed] : [])]
    const isForeign = declarations.some((found) => isInternal(found) && folderOf(found) !== folderOf(node))
    return [...(isForeign ? [node.getText()] : []), ...node.getChildren().flatMap(internalsIn)]
  }
  const internalsBelow = (folder) =>
    program.getSourceFiles().flatMap((file) => (folderOf(file).startsWith(folder) ? internalsIn(file) : []))

  expect(internalsBelow('built-in/')).toEqual([])
  // The command line does use them, which shows that they would be found.
  expect(internalsBelow('cli/')).toContain('parts')
})
