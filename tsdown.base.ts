import { defineConfig } from 'tsdown'

/** How an extension is built. Its dependencies and the core stay outside the bundle. */
export default defineConfig({
  entry: ['src/index.ts'],
  dts: true,
  fixedExtension: false,
  logLevel: 'warn',
  checks: { pluginTimings: false },
})
