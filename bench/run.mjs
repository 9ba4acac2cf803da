// Builds the same sites with Hyde and its peers, and holds Hyde to its targets. Run it on an idle machine.
import { cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { authoring, authoringFull } from './cases/authoring.mjs'
import { blog, blogLarge } from './cases/blog.mjs'
import { docs, manual } from './cases/docs.mjs'
import { images } from './cases/images.mjs'
import { large, medium, small } from './cases/plain.mjs'
import { scopes } from './cases/scopes.mjs'
import { tailwind, tailwindPlain } from './cases/tailwind.mjs'
import { removeTemporaryFolders } from './files.mjs'
import { peersIn } from './peers.mjs'
import { SAMPLE_MS } from './process-tree.mjs'
import { Report } from './report.mjs'

const FULL_SIZE = 4000
const CASES = {
  blog,
  manual,
  'blog-large': blogLarge,
  small,
  medium,
  large,
  docs,
  scopes,
  authoring,
  'authoring-full': authoringFull,
  images,
  tailwind,
  'tailwind-plain': tailwindPlain,
}
const USAGE = `Usage: pnpm bench [CASE...] [options]

Cases: ${Object.keys(CASES).join(', ')}. "full" is another name for blog.

Options:
  --rounds N    Rounds of each case, in place of its own number
  --posts N     Scale the sites, with N in place of ${FULL_SIZE} posts. Targets are then not judged
  --peers DIR   Where the peers are installed and kept`

function parseOptions() {
  try {
    const options = { rounds: { type: 'string' }, posts: { type: 'string' }, peers: { type: 'string' } }
    const { values, positionals } = parseArgs({ options, allowPositionals: true })
    const names = positionals.map((name) => (name === 'full' ? 'blog' : name))
    const unknown = names.find((name) => !Object.hasOwn(CASES, name))
    if (unknown !== undefined) throw new Error(`There is no case "${unknown}".`)
    const wholeNumber = (option, least) => {
      if (values[option] === undefined) return undefined
      if (/^\d+$/.test(values[option]) && Number(values[option]) >= least) return Number(values[option])
      throw new Error(`--${option} must be a whole number of at least ${least}.`)
    }
    return {
      names: new Set(names.length > 0 ? names : Object.keys(CASES)),
      rounds: wholeNumber('rounds', 1),
      posts: wholeNumber('posts', 20) ?? FULL_SIZE,
      peersFolder: resolve(values.peers ?? join(tmpdir(), 'hyde-bench-peers')),
    }
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`)
    process.exit(2)
  }
}

const { names, rounds, posts, peersFolder } = parseOptions()
const isFullSize = posts === FULL_SIZE
const size = (count) => Math.ceil((count * posts) / FULL_SIZE)
const peers = peersIn(peersFolder)

process.on('exit', removeTemporaryFolders)
process.on('SIGINT', () => process.exit(130))

console.log(`${cpus().length} x ${cpus()[0].model}; Node ${process.version}`)
console.log(`Peers are kept in ${peersFolder}. Delete that folder to get newer ones.`)
console.log(
  `CPU time and memory include child processes. Memory is the sum of their RSS, sampled every ${SAMPLE_MS} ms.`,
)
if (!isFullSize) console.log(`The sites are scaled to ${posts} posts for ${FULL_SIZE}, so targets are not judged.`)

for (const name of names) {
  const start = performance.now()
  await CASES[name]({ report: new Report({ rounds, isFullSize }), peers, size })
  removeTemporaryFolders()
  console.log(`  This case took ${((performance.now() - start) / 1000).toFixed(0)} s.`)
}
