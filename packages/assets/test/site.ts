import Assets from '@hyde/assets'
import { buildSite } from '@hyde/core/testing'
import { expect } from 'vitest'

export const CSS = 'resources/assets/app.css'
export const SCRIPT = 'resources/assets/app.ts'
export const TAILWIND = '@import "tailwindcss";\n'
export const extensions = [Assets]

export const build = (files, options = {}) => buildSite(files, { extensions, ...options })

/** The outputs of a site that must build without a remark. */
export async function outputsOf(files, options) {
  const { outputs, errors, warnings } = await build(files, options)
  expect([...errors, ...warnings]).toEqual([])
  return outputs
}

/** Those of the classes that have a rule in the style sheet. */
export const withRules = (css, classes) =>
  classes.filter((name) => {
    const selector = `.${name.replace(/[^\w-]/g, '\\$&')}`
    return ['{', ':', ',', '>', ' '].some((next) => css.includes(selector + next))
  })

export const installed = (name, files, manifest = {}) =>
  Object.fromEntries(
    Object.entries({ 'package.json': JSON.stringify({ name, version: '1.0.0', ...manifest }), ...files }).map(
      ([path, contents]) => [`node_modules/${name}/${path}`, contents],
    ),
  )
