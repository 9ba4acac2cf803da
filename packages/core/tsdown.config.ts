import { resolve } from 'node:path'
import license from 'rollup-plugin-license'
import { defineConfig } from 'tsdown'

const shared = { fixedExtension: false, logLevel: 'warn', checks: { pluginTimings: false } } as const

const quickVisit = {
  name: 'quick-visit',
  resolveId: {
    order: 'pre',
    filter: { id: /^unist-util-visit$/ },
    handler: (_: string, importer = '') =>
      /mdast-util-to-hast.lib.state\.js$/.test(importer)
        ? resolve(import.meta.dirname, 'src/markdown/quick-visit.ts')
        : null,
  },
} as const

export default defineConfig([
  {
    ...shared,
    entry: ['src/index.ts', 'src/testing.ts', 'src/cli.ts', 'src/site-process.ts', 'src/markdown-worker.ts'],
    dts: false,
    // Pure JavaScript libraries are bundled: Node takes far longer to load their hundreds of files than to build a
    // small site. It also keeps Edge's parser, which asks for a newer Node than it needs, out of users' installs.
    deps: { alwaysBundle: ['unified'], onlyBundle: false },
    // The `main` of jsonc-parser is UMD, which no bundler can follow.
    inputOptions: { resolve: { mainFields: ['module', 'main'] } },
    // Comments are a third of the bundle, and Node scans them at every start.
    outputOptions: { comments: false },
    // Not named LICENSES: pnpm would then leave the project's own licence out of the tarball.
    plugins: [quickVisit, license({ thirdParty: { output: 'dist/THIRD-PARTY-NOTICES.txt' } })],
  },
  { ...shared, entry: ['src/index.ts', 'src/testing.ts'], dts: { emitDtsOnly: true }, deps: { onlyBundle: false } },
])
