import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { createSite } from '@hyde/core/testing'
import { expect, onTestFinished, test } from 'vitest'
import { read } from './support.ts'
import { OUTPUT, RECORD, SOURCES } from './surface/record.ts'

/** Builds the released site after its owner has changed one page, deleted two and put files in the output. */
async function rebuild(record) {
  const site = createSite({ ...SOURCES, ...OUTPUT, ...record })
  onTestFinished(site.dispose)
  site.remove('_pages/old', '_pages/edited.html')
  site.write({ '_pages/changed.html': '<p>After</p>', '_site/edited.html': 'By hand', '_site/foreign.txt': 'Mine' })
  const result = await site.build()
  expect(result.errors).toEqual([])
  return { ...result, has: (path) => existsSync(join(site.root, path)), text: (path) => read(site.root, path) }
}

const WITH_RECORD = { '.hyde/record.json': RECORD }

test('a build removes the stale file that a released record lists', async () => {
  const { removed, has } = await rebuild(WITH_RECORD)
  expect(removed).toContain('old/stale.html')
  expect(has('_site/old/stale.html')).toBe(false)
})

test('a build keeps a stale file that was edited, and a file that the record does not list', async () => {
  const { text } = await rebuild(WITH_RECORD)
  expect([text('_site/edited.html'), text('_site/foreign.txt')]).toEqual(['By hand', 'Mine'])
})

test('a build knows the files of a released record as its own', async () => {
  const { text, has, notices } = await rebuild(WITH_RECORD)
  expect(text('_site/changed.html')).toBe('<p>After</p>')
  expect(has('.hyde/replaced')).toBe(false)
  expect(notices.join('\n')).not.toMatch(/changed\.html|damaged/)
})

test('without the record, the same build removes nothing and moves the old page aside', async () => {
  const { has } = await rebuild({})
  expect([has('_site/old/stale.html'), has('.hyde/replaced')]).toEqual([true, true])
})
