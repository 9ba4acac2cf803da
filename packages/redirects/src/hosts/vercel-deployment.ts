import { existsSync } from 'node:fs'
import { relative, sep } from 'node:path'
import { type HydeKernel, parseJson } from '@hyde/core'
import { isKeyed } from '../config.ts'
import { percentDecode } from '../percent-encoding.ts'
import { basePath } from '../site-url.ts'
import { defaultSettings, type VercelSettings } from './vercel-settings.ts'

/** What Vercel must be told to build the site and to find the result. */
export const deploymentSettings = (kernel: HydeKernel): VercelSettings => ({
  ...(!hasBuildScript(kernel) && { buildCommand: 'hyde build' }),
  outputDirectory: folderToDeploy(kernel),
  ...defaultSettings(kernel),
})

/** Vercel runs either of these scripts by itself. */
function hasBuildScript(kernel: HydeKernel): boolean {
  const file = 'package.json'
  const manifest = existsSync(kernel.path(file)) ? parseJson(kernel.readText(file), file) : undefined
  const scripts = isKeyed(manifest) && manifest.scripts
  return isKeyed(scripts) && ('build' in scripts || 'vercel-build' in scripts)
}

/** A site at `/blog/` that is built into `www/blog` is deployed from `www`. */
function folderToDeploy(kernel: HydeKernel): string {
  const output = relative(kernel.root, kernel.path(kernel.config.outputDirectory)).replaceAll(sep, '/')
  const subPath = percentDecode(basePath(kernel)).slice(0, -1)
  const parent = output.endsWith(subPath) ? output.slice(0, output.length - subPath.length) : output
  // A folder that holds the project would publish its sources.
  return parent.endsWith('..') ? output : parent
}
