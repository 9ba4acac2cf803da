import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 300_000,
    // Vitest would leave one core idle, and most tests wait for a child process part of the time.
    maxWorkers: '100%',
    // Node must load the built packages, as it does for users: a copy inlined by Vite would be a second core.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
})
