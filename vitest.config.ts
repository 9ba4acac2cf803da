import { defineConfig } from 'vitest/config'

const ALL = ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts']

// These publish, install or scaffold packages, drive a browser or a server, start many processes, or run hundreds of builds.
const SLOW = [
  'test/{docs,git-install,install,look,new-site,release,reuse,structure,tarballs,together}.test.ts',
  'packages/*/test/{browser,install,package}.test.ts',
  'packages/search/test/{matching,merging,parts,search}.test.ts',
  'packages/blocks/test/includes.test.ts',
  'packages/versions/test/rebuilds.test.ts',
  'packages/highlight/test/highlight.test.ts',
  'packages/json-pages/test/{last-good-reply,secrets}.test.ts',
  'packages/redirects/test/{check-command,moved-pages}.test.ts',
  'packages/core/test/{addresses,cli,incremental,make-extension,parsers,recovery,reuse,scaffolding,serve,theme,validate}.test.ts',
  'packages/create-hyde/test/{create,from}.test.ts',
  'packages/import/test/**/*.test.ts',
]

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'quick', include: ALL, exclude: ['**/node_modules/**', ...SLOW] } },
      { extends: true, test: { name: 'slow', include: SLOW } },
    ],
    testTimeout: 60_000,
    hookTimeout: 300_000,
    // Vitest would leave one core idle, and most tests wait for a child process part of the time.
    maxWorkers: '100%',
    // Node must load the built packages, as it does for users: a copy inlined by Vite would be a second core.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
})
