import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { HydeError } from '@hyde/core'
import { describe, expect, test } from 'vitest'
import { hyde, temporarySite } from '../../../test/support/run.ts'
import { extension, messagesOf, onlyError, succeeded } from './kernel-support/sites.ts'

const before = (task) => ({ extensions: [extension({ register: (kernel) => kernel.beforeBuild(task) })] })

describe('what a beforeBuild task writes', () => {
  test('to _media and _static is in that same build, and pages link to it', async () => {
    const site = temporarySite({ '_pages/a.md': '![](/_media/made/chart.svg)' })
    const made = { '_media/app.css': 'a{}', '_media/made/chart.svg': '<svg/>', '_static/robots.txt': 'Mine' }

    const first = await succeeded(site.build({ ...before(() => site.write(made)), strict: true }))

    expect(first.outputs).toMatchObject({
      'media/app.css': 'a{}',
      'media/made/chart.svg': '<svg/>',
      'robots.txt': 'Mine',
    })
    expect(first.outputs['a.html']).toMatch(/media\/app\.css\?v=.*src="media\/made\/chart\.svg"/s)
    expect((await site.build()).outputs).toEqual(first.outputs)
  })

  test('or deletes gives the same site as a build that starts afterwards', async () => {
    const site = temporarySite({ '_media/old.css': 'old', '_media/app.css': 'old', '_media/hyde/theme.js': 'mine' })
    const task = (kernel) => {
      kernel.asset('app.css')
      site.remove('_media/old.css', '_media/hyde/theme.js')
      site.write({ '_media/app.css': 'new' })
    }

    const { outputs } = await succeeded(site.build(before(task)))

    expect(outputs).not.toHaveProperty(['media/old.css'])
    expect(outputs).toEqual((await site.build()).outputs)
  })

  test('is held to the rules of any output', async () => {
    const site = temporarySite({ '_pages/a.md': 'A' })
    const error = await onlyError(site.build(before(() => site.write({ '_static/a.html': '' }))))
    expect(error.message).toBe('Both _pages/a.md and _static/a.html write a.html.')
  })

  test('as a page comes too late, and a warning says where to write it', async () => {
    const site = temporarySite({ '_pages/same.md': 'Same', '_pages/edited.md': 'Old' })
    const task = () => site.write({ '_pages/same.md': 'Same', '_pages/edited.md': 'New', '_pages/new.md': 'New' })
    const { warnings } = await succeeded(site.build(before(task)))
    const hint = expect.stringContaining('booting')
    expect(warnings).toMatchObject([
      { file: '_pages/edited.md', hint },
      { file: '_pages/new.md', hint },
    ])
  })
})

describe('an afterBuild task that fails', () => {
  test('says on the command line that the output is already in place', async () => {
    const site = temporarySite({
      'hyde.config.ts': `import { Hyde } from '@hyde/core'\nHyde.afterBuild(() => { throw new Error('No upload') })\nexport default {}`,
    })
    const { code, stderr } = await hyde(site.root, ['build'])
    expect(stderr).toMatch(/hyde\.config\.ts:2.*No upload\n.*The new output is already in place in _site/)
    expect([code, existsSync(join(site.root, '_site/index.html'))]).toEqual([1, true])
  })

  test.each([
    [
      'with a hint of its own',
      () => Promise.reject(new HydeError('No upload', { hint: 'Log in.' })),
      /^Log in\. The new/,
    ],
    ['by a warning in a strict build', (kernel) => kernel.warn('Odd'), /--strict\. The new output is already/],
  ])('%s says so too', async (_, task, hint) => {
    const register = (kernel) => kernel.afterBuild(() => task(kernel))
    const { errors } = await temporarySite().build({ strict: true, extensions: [extension({ register })] })
    expect(errors, String(messagesOf(errors))).toMatchObject([{ hint: expect.stringMatching(hint) }])
  })
})
