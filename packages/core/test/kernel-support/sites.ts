import { mkdirSync, readdirSync, readFileSync, readlinkSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { HydeExtension } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import { expect } from 'vitest'

/** All that a folder holds: the text of each file, the target of each link, and each folder, even an empty one. */
export function readTree(directory, skipped = [], prefix = '') {
  const entries = readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
    const [name, path] = [prefix + entry.name, join(directory, entry.name)]
    if (skipped.includes(name)) return []
    if (entry.isDirectory()) return [[`${name}/`, ''], ...Object.entries(readTree(path, skipped, `${name}/`))]
    return [[name, entry.isSymbolicLink() ? `-> ${readlinkSync(path)}` : readFileSync(path, 'utf8')]]
  })
  return Object.fromEntries(entries)
}

export const outputOf = (site) => readTree(join(site.root, '_site'))

export const sourcesOf = (site) => readTree(site.root, ['_site', '.hyde'])

export function link(site, path, target) {
  mkdirSync(dirname(join(site.root, path)), { recursive: true })
  symlinkSync(target, join(site.root, path))
}

/** An extension class with these hooks. */
export function extension(hooks = {}, name = 'TestExtension') {
  const { pageClasses = [], ...methods } = hooks
  const made = class extends HydeExtension {
    static getPageClasses = () => pageClasses
  }
  Object.assign(made.prototype, methods)
  return Object.defineProperty(made, 'name', { value: name })
}

export const messagesOf = (diagnostics) => diagnostics.map(({ file, message }) => `${file ?? '-'}: ${message}`)

/** The result of a build that must work. */
export async function succeeded(building) {
  const result = await building
  expect(messagesOf(result.errors)).toEqual([])
  return result
}

/** The error of a build that must fail with exactly one. */
export async function onlyError(building) {
  const { errors } = await building
  expect(messagesOf(errors)).toHaveLength(1)
  return errors[0]
}

export const built = (files, options) => succeeded(buildSite(files, options))

export const failed = (files, options) => onlyError(buildSite(files, options))
