import { existsSync, renameSync, writeFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import type { Command, HydeKernel } from '@hyde/core'
import type { Redirect } from '../redirect.ts'
import { writeRules } from './host.ts'
import { vercel } from './vercel.ts'

// When Vercel builds a site, it reads vercel.json from the repository and before the build. That file is the user's,
// so a command updates it, and a build only says when it is behind.

export const hasVercelProject = (kernel: HydeKernel): boolean => existsSync(kernel.path(vercel.file))

/** The new text of the project's vercel.json, or nothing if only its layout would change. */
function updatedText(kernel: HydeKernel, redirects: Redirect[]): string | undefined {
  const own = hasVercelProject(kernel) ? { file: vercel.file, text: kernel.readText(vercel.file) } : undefined
  const text = writeRules(kernel, vercel, redirects, own)
  return own && isDeepStrictEqual({ redirects: [], ...JSON.parse(own.text) }, JSON.parse(text)) ? undefined : text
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
    const text = updatedText(kernel, redirects())
    if (text === undefined) return print(`${vercel.file} is up to date.`)
    // In one step, so that a kill cannot leave half of the user's settings.
    writeFileSync(kernel.path(`${vercel.file}.partial`), text)
    renameSync(kernel.path(`${vercel.file}.partial`), kernel.path(vercel.file))
    print(`Wrote the redirects to ${vercel.file}.`)
  },
})
