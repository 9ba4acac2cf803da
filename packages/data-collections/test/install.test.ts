import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { linkPackages, pack } from '../../../test/support/packages.ts'
import { mustRun, REPOSITORY, run, temporarySite } from '../../../test/support/run.ts'
import { data } from './support.ts'

test('installed from its tarball with the core alone, it works with no config', { timeout: 300_000 }, async () => {
  const site = temporarySite({
    ...data({ 'testimonials/1.md': '---\nauthor: John Doe\n---\n\nGreat' }),
    '_pages/testimonials.edge': "{{ DataCollections.markdown('testimonials').implode('matter.author', ', ') }}",
    'package.json': '{ "private": true }',
  })
  const cwd = site.root
  const tarballs = [await pack('core', cwd), await pack('data-collections', cwd)]
  await mustRun('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...tarballs], { cwd })
  await mustRun(process.execPath, ['node_modules/@hyde/core/bin/hyde.js', 'build', '--strict'], { cwd })
  expect(readFileSync(join(cwd, '_site/testimonials.html'), 'utf8')).toBe('John Doe')
})

test('a schema types the result, from the call or from the config', { timeout: 300_000 }, async () => {
  const site = temporarySite({
    'types.ts': `
      import { defineConfig, type FrontMatter, type MarkdownDocument } from '@hyde/core'
      import { DataCollections } from '@hyde/data-collections'
      import { type } from 'arktype'
      import * as v from 'valibot'
      import { z } from 'zod'
      type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
      declare function is<Wanted>(): <Got>(value: Got, ...proof: Same<Got, Wanted> extends true ? [] : [never]) => void

      const member = z.object({ name: z.string(), since: z.coerce.date() })
      declare module '@hyde/data-collections' {
        interface DataCollectionSchemas { team: typeof member }
      }
      export default defineConfig({ dataCollections: { collections: { team: { schema: member, pages: 'member' } } } })

      is<MarkdownDocument[]>()(DataCollections.markdown('a').toArray())
      is<FrontMatter[]>()(DataCollections.yaml('a').toArray())
      is<unknown[]>()(DataCollections.json('a', true).toArray())
      is<Date[]>()(DataCollections.markdown('a', member).pluck('matter.since').all())
      is<Promise<string>>()(DataCollections.markdown('a', member).firstOrFail().toHtml())
      is<number[]>()(DataCollections.yaml('a', v.object({ n: v.number() })).pluck('n').all())
      is<string[]>()(DataCollections.yaml('a', v.array(v.string())).collapse().all())
      is<number[]>()(DataCollections.json('a', type({ n: 'number' })).pluck('n').all())
      is<string[]>()(DataCollections.markdown('team').map(({ matter }) => matter.name).toArray())
      is<Date | undefined>()(DataCollections.yaml('team').max('since'))
      is<string>()(DataCollections.json('team', true).firstOrFail().name)
      is<number>()(DataCollections.json('team', z.number()).firstOrFail())
      // @ts-expect-error
      DataCollections.markdown('team').firstOrFail().matter.nmae
      // @ts-expect-error
      DataCollections.yaml('team').firstOrFail().nmae
      // @ts-expect-error
      defineConfig({ dataCollections: { collections: { team: { pages: {} } } } })
    `,
  })
  linkPackages(site, ['data-collections'])
  for (const name of ['zod', 'valibot', 'arktype']) {
    const installed = join(REPOSITORY, 'packages/data-collections/node_modules', name)
    symlinkSync(installed, join(site.root, 'node_modules', name), 'junction')
  }
  const flags = '--noEmit --strict --skipLibCheck --module nodenext --target es2023 types.ts'.split(' ')
  const tsc = join(REPOSITORY, 'node_modules/typescript/bin/tsc')
  expect(await run(process.execPath, [tsc, ...flags], { cwd: site.root })).toMatchObject({ stdout: '', code: 0 })
})
