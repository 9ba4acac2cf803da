import { existsSync } from 'node:fs'
import { HydeError, type HydeKernel, InMemoryPage, Route } from '@hyde/core'
import type { RedirectHost } from '../config.ts'
import type { Redirect } from '../redirect.ts'
import { apache } from './apache.ts'
import { type Host, writeRules } from './host.ts'
import { nginx } from './nginx.ts'
import { cloudflare, netlify } from './redirects-file.ts'
import { vercel } from './vercel.ts'
import { hasVercelProject, warnIfVercelProjectIsBehind } from './vercel-project.ts'

const HOSTS: Readonly<Record<RedirectHost, Host>> = { netlify, cloudflare, vercel, apache, nginx }

/** The hosts that the site asked for, and whose file belongs in the output. */
function hostsInOutput(kernel: HydeKernel): Host[] {
  const hosts = kernel.config.redirectRules.hosts.map((name) => HOSTS[name])
  return hosts.filter((host) => host !== vercel || !hasVercelProject(kernel))
}

/** Adds each host's file as a route. It replaces the user's own file from `_static`, and takes in its rules. */
export function addRuleFiles(kernel: HydeKernel, redirects: Redirect[]): void {
  const routes = kernel.routes()
  for (const host of hostsInOutput(kernel)) {
    const own = routes.findByOutputPath(host.file)
    if (own) routes.removeRoute(own)
    const contents = async (): Promise<string> =>
      writeRules(kernel, host, redirects, own && { file: own.sourcePath ?? host.file, text: await textOf(kernel, own) })
    routes.addRoute(new Route(InMemoryPage.make({ identifier: host.file, outputExtension: '', contents })))
    if (!own) kernel.beforeBuild(() => assertNotTheUsers(kernel, host))
  }

  if (!kernel.config.redirectRules.hosts.includes('vercel')) return
  if (hasVercelProject(kernel)) kernel.beforeBuild(() => warnIfVercelProjectIsBehind(kernel, redirects))
  else kernel.notice('vercel.json is in the output. If Vercel builds the site itself, run "hyde redirects:vercel".')
}

/** Another extension may have made the file, and then there is none on disk. */
async function textOf(kernel: HydeKernel, route: Route): Promise<string> {
  if (route.isAsset && route.sourcePath) return kernel.readText(route.sourcePath)
  return Buffer.from(await kernel.render(route)).toString()
}

/** Rules kept in the output are not merged: the file would become Hyde's, to delete with them once it is not needed. */
function assertNotTheUsers(kernel: HydeKernel, host: Host): void {
  const file = `${kernel.config.outputDirectory}/${host.file}`
  if (!existsSync(kernel.path(file))) return
  const text = kernel.readText(file)
  if (text.trim() === '' || host.isGenerated(text)) return
  throw new HydeError(`This file holds rules of your own, and the redirects for ${host.name} would replace it.`, {
    file,
    hint: `Move it to _static/${host.file}. Every build then writes your rules and the redirects together.`,
  })
}
