import { readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import type { Choices } from './choices.ts'
import { extensionsOf, hydePackages, IMPORTER } from './hyde-packages.ts'
import type { PackageManager } from './package-manager.ts'
import { pagesWorkflow } from './pages-workflow.ts'

/** Contents by path from the site's folder. */
export type SiteFiles = Record<string, string | Uint8Array>

const tsconfig = (extensions: string[]): object => ({
  compilerOptions: {
    target: 'ES2023',
    module: 'NodeNext',
    // An editor knows an extension's config keys only if its types are loaded.
    types: ['node', ...extensions],
    strict: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  },
  include: ['hyde.config.ts', 'config'],
})

export function siteFiles(choices: Choices, manager: PackageManager): SiteFiles {
  const values = { today: today(), manager: manager.name }
  return {
    ...readTemplate('shared', values),
    ...readTemplate(choices.template, values),
    ...projectFiles(choices, manager, extensionsOf(choices.template)),
    'hyde.config.ts': config(choices.name),
  }
}

/** A project for the importer to fill. It writes the config itself. */
export function filesForImport(choices: Choices, manager: PackageManager, extensions: string[]): SiteFiles {
  return { ...readTemplate('import', { manager: manager.name }), ...projectFiles(choices, manager, extensions) }
}

function projectFiles(choices: Choices, manager: PackageManager, extensions: string[]): SiteFiles {
  const { dependencies, files } = hydePackages(extensions, choices.tarballs)
  return {
    ...files,
    'package.json': json(manifest(choices, dependencies)),
    'tsconfig.json': json(tsconfig(extensions.filter((name) => name !== IMPORTER))),
    // Not among the templates, since npm leaves a file of this name out of a package.
    '.gitignore': 'node_modules/\n_site/\n.hyde/\n.env\n',
    ...(choices.githubPages && { '.github/workflows/pages.yml': pagesWorkflow(manager) }),
  }
}

function readTemplate(name: string, values: Record<string, string>): SiteFiles {
  const folder = fileURLToPath(new URL(`../templates/${name}`, import.meta.url))
  const fill = (text: string): string => text.replace(/%(\w+)%/g, (place, key) => values[key] ?? place)
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  return Object.fromEntries(
    paths
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path.replaceAll(sep, '/'), fill(readFileSync(join(folder, path), 'utf8'))]),
  )
}

function manifest({ directory, from }: Choices, dependencies: Record<string, string>): object {
  const withoutAccents = basename(resolve(directory)).normalize('NFD').replace(/\p{M}/gu, '')
  const words = withoutAccents.toLowerCase().match(/[a-z\d]+/g)
  // An old site often has warnings and dead links, and a check that always fails would guard nothing.
  const check = from ? 'tsc && hyde build && hyde redirects:check old-urls.txt' : 'tsc && hyde build --strict'
  return {
    name: words?.join('-') ?? 'site',
    private: true,
    type: 'module',
    engines: { node: '>=20.19' },
    scripts: { dev: 'hyde serve', build: 'hyde build', check },
    dependencies,
    devDependencies: { '@types/node': '^20.19.0', typescript: '^5.9.3' },
  }
}

function config(name: string): string {
  return `import { defineConfig } from '@hyde/core'

export default defineConfig({
  name: ${inspect(name, { breakLength: Infinity, maxStringLength: null })},
  // description: 'What the site is about.',
  // With its address, the site also gets a sitemap and a feed.
  // url: 'https://example.org',
  // A page can choose its address, with "slug" or "permalink" in its front matter.
  urls: { frontMatter: true },
})
`
}

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`

/** The date on the user's calendar. */
function today(): string {
  const now = new Date()
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
}
