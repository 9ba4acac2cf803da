import { resolve } from 'node:path'
import license from 'rollup-plugin-license'
import { defineConfig } from 'tsdown'

const shared = { fixedExtension: false, logLevel: 'warn', checks: { pluginTimings: false } } as const

// The testing entry uses the main one, as any other package would.
const deps = { neverBundle: ['@hyde/core'], onlyBundle: false } as const

const quickVisit = {
  name: 'quick-visit',
  resolveId: {
    order: 'pre',
    filter: { id: /^unist-util-visit$/ },
    handler: (_: string, importer = '') =>
      /mdast-util-to-hast.lib.state\.js$/.test(importer)
        ? resolve(import.meta.dirname, 'src/engine/render/markdown/quick-visit.ts')
        : null,
  },
} as const

export default defineConfig([
  {
    ...shared,
    entry: {
      index: 'src/index.ts',
      testing: 'src/testing.ts',
      cli: 'src/cli/main.ts',
      'site-process': 'src/serve/site-process.ts',
      'markdown-worker': 'src/engine/render/markdown/worker.ts',
    },
    dts: false,
    // Pure JavaScript libraries are bundled: Node takes far longer to load their hundreds of files than to build a
    // small site. It also keeps Edge's parser, which asks for a newer Node than it needs, out of users' installs.
    deps: { ...deps, alwaysBundle: ['unified'] },
    // The `main` of jsonc-parser is UMD, which no bundler can follow.
    inputOptions: { resolve: { mainFields: ['module', 'main'] } },
    // Comments are a third of the bundle, and Node scans them at every start.
    outputOptions: { comments: false },
    // Not named LICENSES: pnpm would then leave the project's own licence out of the tarball.
    plugins: [quickVisit, license({ thirdParty: { output: 'dist/THIRD-PARTY-NOTICES.txt' } })],
  },
  { ...shared, entry: ['src/index.ts', 'src/testing.ts'], dts: { emitDtsOnly: true }, deps },
])
