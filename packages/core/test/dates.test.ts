import { readdirSync, readFileSync, statSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { MarkdownPost } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { hyde, temporarySite } from '../../../test/support/run.ts'
import { boot, mustBuild, withMatter } from './support/sites.ts'

const dateOf = (date) => new MarkdownPost({ identifier: 'a', matter: { date } }).date

describe('in front matter', () => {
  test.each([
    ['2024-03-01', '2024-03-01T00:00:00Z'],
    ['2024-3-1', '2024-03-01T00:00:00Z'],
    ['2024-02-29', '2024-02-29T00:00:00Z'],
    ['2024-02-19 9:00', '2024-02-19T09:00:00Z'],
    ['2024-02-19 23:59:58', '2024-02-19T23:59:58Z'],
    ['2024-02-19T09:00', '2024-02-19T09:00:00Z'],
    ['2024-02-19T09:00:00.000Z', '2024-02-19T09:00:00Z'],
    ['2024-02-19T09:00:00+05:30', '2024-02-19T09:00:00+05:30'],
    ['2024-02-19T09:00:00-03', '2024-02-19T09:00:00-03:00'],
    ['2024-02-19 09:00:00 -0800', '2024-02-19T09:00:00-08:00'],
    ['2024-02-19 09:00 UTC', '2024-02-19T09:00:00Z'],
    ['2024-02-19 12:30 AM', '2024-02-19T00:30:00Z'],
    ['2024-02-19 12:30pm', '2024-02-19T12:30:00Z'],
    ['2024-02-19 9pm', '2024-02-19T21:00:00Z'],
    ['Aug 27, 2022', '2022-08-27T00:00:00Z'],
    ['Sept. 3rd, 2022', '2022-09-03T00:00:00Z'],
    ['August 27 2022 18:05', '2022-08-27T18:05:00Z'],
    ['27 August 2022', '2022-08-27T00:00:00Z'],
    ['Sat, 27 Aug 2022 10:00:00 GMT', '2022-08-27T10:00:00Z'],
    ['2024/03/01', '2024-03-01T00:00:00Z'],
    ['2024/03/01 9:05', '2024-03-01T09:05:00Z'],
    ['1969-07-20', '1969-07-20T00:00:00Z'],
  ])('%s is %s, quoted or not', async (typed, iso) => {
    const kernel = await boot({
      '_posts/a.md': withMatter(`date: ${typed}`),
      '_posts/b.md': withMatter(`date: "${typed}"`),
    })
    expect(kernel.run(() => [...MarkdownPost.all()].map(({ date }) => date.toISOString()))).toEqual([iso, iso])
  })

  test.each([
    ...['03/04/2024', '3/4/24', '03-04-2024', '03.04.2024', '03/04/2024 9:00'].map((typed) => [typed, 'ambiguous']),
    ...['2024-02-30', '2023-02-29', '1900-02-29', '2024-13-01', '2024-00-10', '2024-04-00', '31 April 2024'].map(
      (typed) => [typed, 'impossible'],
    ),
    ...['2024-03-01 25:00', '2024-03-01 9:60', '2024-03-01 13:00 pm'].map((typed) => [typed, 'impossible']),
    ...['today', 'Aug 27', '2024-03-011', 'Augusta 27, 2022', 'true'].map((typed) => [typed, 'not a date']),
  ])('%s is refused as %s', async (typed, cause) => {
    const { errors } = await buildSite({ '_posts/a.md': withMatter(`title: A\ndate: ${typed}`) })
    expect(errors).toHaveLength(1)
    expect(errors[0]).toMatchObject({ file: '_posts/a.md', line: 3, value: typed })
    expect(errors[0].message).toContain(cause)
    expect(errors[0].hint).toMatch(/\d{4}-\d\d-\d\d/)
  })
})

describe('in file names', () => {
  test('a prefix gives the date, unless the front matter has one', async () => {
    const kernel = await boot({
      '_posts/2024-11-05-a.md': '',
      '_posts/news/2024-11-05-10-30-b.md': '',
      '_posts/2024-11-05-c.md': withMatter('date: 2020-01-02'),
      '_posts/2024-11-05-d.md': withMatter('date:'),
      '_posts/e.md': '',
    })
    expect([...'abcde'].map((name) => kernel.routes().getRoute(`posts/${name}`).page.date?.toISOString())).toEqual([
      '2024-11-05T00:00:00Z',
      '2024-11-05T10:30:00Z',
      '2020-01-02T00:00:00Z',
      '2024-11-05T00:00:00Z',
      undefined,
    ])
  })

  test('an impossible prefix is an error that names the file', async () => {
    const { errors } = await buildSite({ '_posts/2024-02-30-a.md': '' })
    expect(errors).toHaveLength(1)
    expect(errors[0]).toMatchObject({ file: '_posts/2024-02-30-a.md', message: expect.stringContaining('impossible') })
  })
})

describe('properties', () => {
  const options = { seed: 20240301, numRuns: 500 }
  const pad = (number) => String(number).padStart(2, '0')
  const instants = fc.integer({ min: -2e9, max: 4e9 }).map((seconds) => new Date(seconds * 1000))

  test('every spelling of a day gives its midnight in UTC', () => {
    fc.assert(
      fc.property(instants, (instant) => {
        const day = instant.toISOString().slice(0, 10)
        const spelled = (locale, dateStyle) => instant.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' })
        const inWords = ['en-US', 'en-GB'].flatMap((locale) =>
          ['medium', 'long', 'full'].map((style) => spelled(locale, style)),
        )
        for (const typed of [day, day.replaceAll('-', '/'), ...inWords]) expect(+dateOf(typed)).toBe(Date.parse(day))
      }),
      { ...options, numRuns: 150 },
    )
  })

  test('a time with a zone is the right instant, and is shown on the day that was typed', () => {
    fc.assert(
      fc.property(instants, fc.integer({ min: -48, max: 56 }), (wallClock, quarters) => {
        const minutes = Math.abs(quarters * 15)
        const zone = `${quarters < 0 ? '-' : '+'}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`
        const typed = wallClock.toISOString().slice(0, 19) + zone
        const date = dateOf(typed)
        expect([+date, Date.parse(date.toISOString())]).toEqual([Date.parse(typed), Date.parse(typed)])
        expect(+dateOf(String(date))).toBe(Date.parse(typed.slice(0, 10)))
      }),
      options,
    )
  })

  test('a day is taken if the calendar has it, and never rolls over', () => {
    const days = fc.tuple(fc.integer({ min: 1896, max: 2104 }), fc.nat(13), fc.constantFrom(0, 1, 28, 29, 30, 31, 32))
    fc.assert(
      fc.property(days, ([year, month, day]) => {
        const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
        const length = [0, 31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31, 0][month]
        const read = () => dateOf(`${year}-${pad(month)}-${pad(day)}`)
        if (day >= 1 && day <= length) expect(read()).toMatchObject({ year, month, day })
        else expect(read).toThrow(/impossible/)
      }),
      options,
    )
  })
})

test.each([
  ['en', 'March 1, 2024'],
  ['en-GB', '1 March 2024'],
  ['de', '1. März 2024'],
  ['pt_BR', '1 de março de 2024'],
  ['ja', '2024年3月1日'],
  ['tlh', 'March 1, 2024'],
])('with the language %s a date is shown as %s', async (language, shown) => {
  const files = { '_posts/a.md': withMatter('date: 2024-03-01T23:30:00-08:00') }
  const site = await mustBuild(files, { config: { language } })
  for (const path of ['posts/a.html', 'posts.html', 'index.html']) {
    const time = site.open(path)('time')
    expect([time.text(), time.attr('datetime')]).toEqual([shown, '2024-03-01T23:30:00-08:00'])
  }
})

test("the machine's time zone, locale and clock, the folder and the files' times change no byte", async () => {
  const files = {
    'hyde.config.json': '{ "url": "https://example.org", "language": "tlh" }',
    '_posts/2024-01-01-Istanbul.md': withMatter('tags: [I, ırmak, Äpfel, zebra]'),
    '_posts/late.md': withMatter('date: 2024-12-31 23:59\nauthor: Iris'),
    '_posts/gap.md': withMatter('date: 2024-03-10 02:30'),
    '_posts/words.md': withMatter('date: Aug 27, 2022'),
    '_posts/undated.md': '# INDEX',
    ...Object.fromEntries(['z', 'ä', 'a', 'i', 'Y', '10', '9'].map((name) => [`_pages/${name}.md`, 'Text.'])),
    '_media/app.css': 'a {}',
    'future.mjs': `globalThis.Date = class extends Date {
      constructor(...given) { super(...(given.length > 0 ? given : [Date.now()])) }
      static now() { return super.now() + 4e11 }
    }`,
  }
  async function buildIn(env, fileTime) {
    const { root } = temporarySite(files)
    for (const path of Object.keys(files)) utimesSync(join(root, path), fileTime, fileTime)
    expect(await hyde(root, ['build'], env)).toMatchObject({ code: 0 })
    const output = join(root, '_site')
    const paths = readdirSync(output, { recursive: true }).filter((path) => statSync(join(output, path)).isFile())
    return Object.fromEntries(paths.map((path) => [path, readFileSync(join(output, path), 'utf8')]))
  }
  const [first, ...others] = await Promise.all([
    buildIn({ TZ: 'UTC', LC_ALL: 'C' }, 1e9),
    buildIn({ TZ: 'America/Los_Angeles', LC_ALL: 'tr_TR.UTF-8' }, 1.1e9),
    buildIn({ TZ: 'Pacific/Kiritimati', LC_ALL: 'sv_SE.UTF-8', NODE_OPTIONS: '--import=./future.mjs' }, 1.2e9),
  ])
  expect(first['feed.xml']).toContain('Sun, 10 Mar 2024 02:30:00 GMT')
  for (const other of others) expect(other).toEqual(first)
})
