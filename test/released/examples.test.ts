import { cpSync, existsSync, symlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { createSite } from '@hyde/core/testing'
import { afterAll, beforeAll, test } from 'vitest'
import { names, REPOSITORY, run } from './support.ts'
import { OUTPUT_PATHS } from './surface/output-paths.ts'

// Other tests build the examples in place at the same time, so these build a copy.
const copy = createSite()
afterAll(() => copy.dispose())

beforeAll(() => {
  const filter = (path) => !['node_modules', '_site', '.hyde', '.turbo'].includes(basename(path))
  for (const folder of ['docs', 'examples'])
    cpSync(join(REPOSITORY, folder), join(copy.root, folder), { recursive: true, filter })
})

test.concurrent.for(Object.keys(OUTPUT_PATHS))(
  'the example "%s" publishes every released path',
  async (name, { expect }) => {
    const root = join(copy.root, 'examples', name)
    symlinkSync(join(REPOSITORY, 'examples', name, 'node_modules'), join(root, 'node_modules'), 'junction')
    const { code, stderr } = await run('hyde', ['build'], root)
    expect(code, stderr).toBe(0)
    expect(names(OUTPUT_PATHS[name]).filter((path) => !existsSync(join(root, '_site', path)))).toEqual([])
  },
)
