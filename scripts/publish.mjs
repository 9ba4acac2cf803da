// Publishes each built package whose version the registry lacks, and tags it.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'

const pending = readdirSync(new URL('../.changeset', import.meta.url)).filter((name) => /(?<!^README)\.md$/.test(name))
if (pending.length > 0) {
  console.error(`error: These changesets are in no version yet: ${pending.join(', ')}`)
  console.error('hint: Run "npm run release:version", and commit the result.')
  process.exit(1)
}

// Changesets packs all at once, so the core's `prepack` would empty its dist/ while the others compile against it.
const env = { ...process.env, npm_config_ignore_scripts: 'true' }
const changeset = createRequire(import.meta.url).resolve('@changesets/cli/bin.js')
const { status } = spawnSync(process.execPath, [changeset, 'publish', ...process.argv.slice(2)], {
  env,
  stdio: 'inherit',
})
process.exitCode = status ?? 1
