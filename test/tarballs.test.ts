import { readFileSync } from 'node:fs'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { beforeAll, describe, expect, test } from 'vitest'
import { packagesOf, scratchFolder } from './support/checkout.ts'
import { pack } from './support/packages.ts'
import { mustRun, REPOSITORY } from './support/run.ts'

const NEEDED = [
  /^(package\.json|README\.md|CHANGELOG\.md|LICENSE)$/,
  /^(bin|dist)\/[^/]+\.(js|d\.ts)$/,
  /^dist\/THIRD-PARTY-NOTICES\.txt$/,
  /^views\/.+\.edge$/,
  /^(assets|theme)\/[^/]+\.(css|js)$/,
  /^templates\/.+\.(md|svg|stub)$/,
  /^words\/[\w-]+\.json$/,
]
const destination = scratchFolder()

describe.each(packagesOf(REPOSITORY))('the tarball of $name', ({ folder, exports }) => {
  const tarball = {}
  beforeAll(async () => {
    const path = await pack(folder, destination)
    tarball.bytes = new Uint8Array(readFileSync(path))
    const { stdout } = await mustRun('tar', ['-tzf', path])
    tarball.files = stdout.match(/(?<=^package\/).+/gm)
  })

  test('gives publint nothing to warn of', async () => {
    const { messages, pkg } = await publint({ pack: { tarball: tarball.bytes.buffer }, level: 'warning' })
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
  })

  test.runIf('.' in exports)('has types that resolve, for Node and for bundlers', async () => {
    const { types, problems } = await checkPackage(createPackageFromTarballData(tarball.bytes))
    expect(types).toEqual({ kind: 'included' })
    // The packages are ESM only.
    const unsupported = ['node10', 'node16-cjs']
    expect(problems.filter(({ resolutionKind }) => !unsupported.includes(resolutionKind))).toEqual([])
  })

  test('holds all that users need, and no more', async () => {
    expect(tarball.files.filter((path) => !NEEDED.some((pattern) => pattern.test(path)))).toEqual([])
    const shipped = ['bin', 'views', 'assets', 'theme', 'templates', 'words']
    const { stdout } = await mustRun('git', ['ls-files', ...shipped], { cwd: `${REPOSITORY}/packages/${folder}` })
    const wanted = ['README.md', 'LICENSE', ...(stdout.match(/.+/g) ?? [])]
    expect(wanted.filter((path) => !tarball.files.includes(path))).toEqual([])
  })
})
