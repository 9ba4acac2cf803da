import { buildSite } from '@hyde/core/testing'
import { describe, expect, test } from 'vitest'
import { boot, mustBuild } from './support/sites.ts'

const TEXT = 'Café “€5” – œuvre'
const SOURCES = {
  '_posts/post.md': `---\ntitle: ${TEXT}\ndescription: |\n  One\n  two\ntags:\n  - a\n---\nA\\\nb\n\n\`\`\`\n// filepath: x\n\ny\n\`\`\`\n`,
  '_docs/doc.md': `# ${TEXT}\n\n> [!NOTE]\n> Mind\n\n| a |\n| - |\n| b |\n`,
  '_pages/plain.html': `<p>${TEXT}</p>\n<p>Two</p>\n`,
  '_pages/view.edge': `---\nword: ${TEXT}\n---\n@if(word)\n<p>{{ word }}</p>\n@end\n@include('part')\n`,
  'resources/views/part.edge': `@each(n in [1, 2])\n${TEXT}\n@end\n`,
}
const CONFIGS = {
  'hyde.config.json': `{\n  "name": "${TEXT}",\n  "url": "https://example.org"\n}\n`,
  'hyde.config.yml': `name: ${TEXT}\nurl: https://example.org\nhead: |\n  <!-- a\n  b -->\n`,
  'config/rss.yml': `title: ${TEXT}\n`,
  '.env': `SITE_NAME="${TEXT}"\nSITE_URL=https://example.org\n`,
}

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')
const BEYOND_LATIN_1 = { '€': 0x80, '“': 0x93, '”': 0x94, '–': 0x96, œ: 0x9c }
const windows1252 = (text) => Uint8Array.from(text, (letter) => BEYOND_LATIN_1[letter] ?? letter.charCodeAt(0))
const savedAs = (files, save) => Object.fromEntries(Object.entries(files).map(([path, text]) => [path, save(text)]))

describe.each(['hyde.config.json', 'hyde.config.yml', '.env'])('pages, views and %s', (config) => {
  const files = { ...SOURCES, [config]: CONFIGS[config], 'config/rss.yml': CONFIGS['config/rss.yml'] }

  test('a BOM, UTF-16, and CRLF or CR line ends give the same site as UTF-8', async () => {
    const { outputs } = await mustBuild(files)
    for (const path of ['posts/post.html', 'docs/doc.html', 'plain.html', 'view.html', '404.html', 'feed.xml']) {
      expect(outputs[path], path).toContain(TEXT)
    }
    const ways = {
      BOM: (text) => `\ufeff${text}`,
      CRLF: (text) => text.replaceAll('\n', '\r\n'),
      CR: (text) => text.replaceAll('\n', '\r'),
      'UTF-16 LE with CRLF': (text) => utf16(text.replaceAll('\n', '\r\n')),
      'UTF-16 BE': (text) => utf16(text).swap16(),
    }
    for (const [name, save] of Object.entries(ways)) {
      const site = await mustBuild(savedAs(files, save))
      expect(site.outputs, name).toEqual(outputs)
      expect(site.warnings, name).toEqual([])
    }
  })

  test('Windows-1252 gives the same site, and one warning for each file', async () => {
    const site = await mustBuild(savedAs(files, windows1252))
    expect(site.outputs).toEqual((await mustBuild(files)).outputs)
    expect(site.warnings.map(({ file }) => file).sort()).toEqual(Object.keys(files).sort())
    for (const { message } of site.warnings) expect(message).toContain('Windows-1252')
  })
})

test('extensions read data with the same reader', async () => {
  const kernel = await boot({ 'a.yml': utf16('a: 🚀\r\nb: 2\r'), 'b.csv': windows1252(TEXT) })
  expect([kernel.readText('a.yml'), kernel.readText('b.csv')]).toEqual(['a: 🚀\nb: 2\n', TEXT])
  expect(kernel.warnings).toMatchObject([{ file: 'b.csv' }])
})

test.each([
  ['blank lines before the block', '\n \t\n---\ntitle: Found\n---\nText.'],
  ['spaces after the dashes', '---  \ntitle: Found\n--- \t\nText.'],
  ['a BOM, blank lines and CRLF', '\ufeff\r\n--- \r\ntitle: Found\r\n--- \r\nText.'],
])('front matter is found with %s', async (_, source) => {
  const kernel = await boot({ '_pages/a.md': source, '_pages/b.edge': source })
  for (const key of ['a', 'b']) {
    expect(kernel.routes().getRoute(key).page).toMatchObject({ title: 'Found', body: 'Text.' })
  }
})

test('endings in capitals are pages, and links to them work', async () => {
  const site = await mustBuild({
    '_pages/README.MD': '[a](../_docs/01-Setup.Md)',
    '_posts/2024-01-01-post.MD': '',
    '_docs/01-Setup.Md': '',
    '_pages/plain.HTML': '',
    '_pages/view.EDGE': '',
  })
  expect(Object.keys(site.outputs)).toEqual(expect.arrayContaining(['posts/post.html', 'plain.html', 'view.html']))
  expect(site.open('README.html')('main a').attr('href')).toBe('docs/Setup.html')
})

test('an error has the same line in every encoding', async () => {
  const source = '\n---\ntitle: A\ndraft: maybe\n---\n'
  for (const saved of [source, source.replaceAll('\n', '\r'), utf16(source.replaceAll('\n', '\r\n'))]) {
    expect((await buildSite({ '_pages/a.md': saved })).errors[0]).toMatchObject({ file: '_pages/a.md', line: 4 })
  }
})

test.each([
  ['UTF-16 without a BOM', Buffer.from('# Title', 'utf16le')],
  ['UTF-16 that is cut short', utf16('# Title').subarray(0, 7)],
  ['an image', Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13])],
])('%s is an error that names the file, and is not published as noise', async (_, bytes) => {
  const { errors } = await buildSite({ '_pages/a.md': bytes })
  expect(errors).toHaveLength(1)
  expect(errors[0]).toMatchObject({ file: '_pages/a.md', hint: expect.stringContaining('UTF-8') })
})
