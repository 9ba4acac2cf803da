// The cost of 1,000 and of 10,000 redirects: node bench/redirects.mjs [SMALL [RUNS]], after `npm run build`.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { createKernel } from '../packages/core/dist/index.js'
import RedirectsExtension from '../packages/redirects/dist/index.js'

const [small = 1000, runs = 3] = process.argv.slice(2).map(Number)
const PAGES = 100

const toPage = (index) => `/page-${index % PAGES}`
const CASES = [
  { name: 'to pages', target: toPage },
  { name: 'one chain', target: (index, count) => (index + 1 < count ? `/old/${index + 1}` : toPage(0)) },
  { name: 'with 4 hosts', target: toPage, hosts: ['netlify', 'vercel', 'apache', 'nginx'] },
  { name: 'from YAML', target: toPage, ending: 'yml' },
]

/** The milliseconds of one first build, from reading the config to the last file written. */
async function build({ target, hosts = [], ending = 'json' }, count) {
  const root = mkdtempSync(join(tmpdir(), 'hyde-bench-'))
  try {
    for (const folder of ['_pages', 'config']) mkdirSync(join(root, folder))
    for (let index = 0; index < PAGES; index++) writeFileSync(join(root, `_pages/page-${index}.md`), `# Page ${index}`)
    const entries = Array.from({ length: count }, (_, index) => [`/old/${index}`, target(index, count)])
    const text =
      ending === 'yml'
        ? entries.map((entry) => entry.join(': ')).join('\n')
        : JSON.stringify(Object.fromEntries(entries))
    writeFileSync(join(root, `config/redirects.${ending}`), text)

    const start = performance.now()
    const kernel = await createKernel({ root, cache: false, env: {}, config: { redirectRules: { hosts } } })
    kernel.registerExtension(RedirectsExtension)
    const { files } = await kernel.build()
    const elapsed = performance.now() - start
    const made = files.filter((file) => file.startsWith('old/')).length
    if (made !== count) throw new Error(`The build made ${made} redirects, not ${count}.`)
    return elapsed
  } finally {
    rmSync(root, { recursive: true })
  }
}

async function median(setup, count) {
  const times = []
  for (let run = 0; run < runs; run++) times.push(await build(setup, count))
  return times.sort((a, b) => a - b)[Math.floor(runs / 2)]
}

const row = (name, ...cells) => console.log(name.padEnd(14) + cells.map((cell) => String(cell).padStart(12)).join(''))

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`)
console.log(`Milliseconds that redirects add to the first build of ${PAGES} pages, median of ${runs}\n`)
row('', small, small * 10, 'ratio')
// Once untimed, so that the smaller size does not pay for compiling the code.
await build(CASES[0], small)
for (const setup of CASES) {
  const without = await median(setup, 0)
  const few = (await median(setup, small)) - without
  const many = (await median(setup, small * 10)) - without
  row(setup.name, few.toFixed(0), many.toFixed(0), (many / few).toFixed(1))
}
