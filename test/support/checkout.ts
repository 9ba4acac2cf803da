import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'
import { mustRun, REPOSITORY } from './run.ts'

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

/** The manifest of each package that is published, with the name of its `folder`. */
export const packagesOf = (checkout) =>
  readdirSync(join(checkout, 'packages')).map((folder) => ({
    folder,
    ...readJson(checkout, 'packages', folder, 'package.json'),
  }))

/** A folder outside the checkout that lasts until the tests of a file end. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'hyde-scratch-')))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** What a clone would have if all were committed: nothing installed, nothing built. A build there disturbs no test. */
export async function copyCheckout(destination) {
  const { stdout } = await mustRun('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'])
  for (const path of stdout.split('\0')) {
    if (path && existsSync(join(REPOSITORY, path))) cpSync(join(REPOSITORY, path), join(destination, path))
  }
}

/** Makes a folder a repository of its own, with all its files committed. */
export async function commitAll(cwd) {
  const git = (...args) => mustRun('git', args, { cwd })
  await git('init', '--quiet', '--initial-branch=main')
  const settings = { 'user.name': 'Test', 'user.email': 'test@example.org', 'commit.gpgSign': 'false' }
  for (const setting of Object.entries({ ...settings, 'tag.gpgSign': 'false' })) await git('config', ...setting)
  await git('add', '--all')
  await git('commit', '--quiet', '--no-verify', '--message=All files')
}
