import { existsSync, renameSync, writeFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import type { Command, HydeKernel } from '@hyde/core'
import type { Redirect } from '../redirect.ts'
import { type OwnRules, writeRules } from './host.ts'
import { vercel } from './vercel.ts'
import { deploymentSettings } from './vercel-deployment.ts'
import { printSettings, readSettings } from './vercel-settings.ts'

// When Vercel builds a site, it reads vercel.json from the repository and before the build. That file is the user's,
// so a command updates it, and a build only says when it is behind.

export const hasVercelProject = (kernel: HydeKernel): boolean => existsSync(kernel.path(vercel.file))

const projectFile = (kernel: HydeKernel): OwnRules => ({ file: vercel.file, text: kernel.readText(vercel.file) })

/** The new text of the project's vercel.json, or nothing if only its layout would change. */
function updatedText(kernel: HydeKernel, redirects: Redirect[]): string | undefined {
  if (!hasVercelProject(kernel)) {
    return writeRules(kernel, vercel, redirects, { file: vercel.file, text: printSettings(deploymentSettings(kernel)) })
  }
  const own = projectFile(kernel)
  const text = writeRules(kernel, vercel, redirects, own)
  return isDeepStrictEqual({ redirects: [], ...readSettings(own) }, JSON.parse(text)) ? undefined : text
}

/** They are not added, because the file would override what the user may have set in Vercel's dashboard. */
function noteMissingSettings(kernel: HydeKernel): void {
  const settings = readSettings(projectFile(kernel))
  const missing = Object.entries(deploymentSettings(kernel)).filter(([key]) => !(key in settings))
  if (missing.length === 0) return
  const entries = missing.map(([key, value]) => `"${key}": ${JSON.stringify(value)}`).join(', ')
  kernel.notice(`If Vercel does not build or find the pages, add to ${vercel.file}: ${entries}.`)
}

export function warnIfVercelProjectIsBehind(kernel: HydeKernel, redirects: Redirect[]): void {
  if (updatedText(kernel, redirects) === undefined) return
  kernel.warn("This file's redirects are not those of the site.", {
    file: vercel.file,
    hint: 'Run "hyde redirects:vercel", and commit the file.',
  })
}

export const vercelCommand = (redirects: () => Redirect[]): Command => ({
  name: 'redirects:vercel',
  description: "Put the redirects into the project's vercel.json, beside your own settings",
  async run({ kernel, print }) {
    await kernel.boot()
    if (hasVercelProject(kernel)) noteMissingSettings(kernel)
    const text = updatedText(kernel, redirects())
    if (text === undefined) return print(`${vercel.file} is up to date.`)
    // In one step, so that a kill cannot leave half of the user's settings.
    writeFileSync(kernel.path(`${vercel.file}.partial`), text)
    renameSync(kernel.path(`${vercel.file}.partial`), kernel.path(vercel.file))
    print(`Wrote the redirects to ${vercel.file}.`)
  },
})
