import { expect, test } from 'vitest'
import { hyde } from '../../../test/support/run.ts'
import { project } from './site.ts'

const SITE = {
  '_pages/about.md': '',
  '_posts/2024-03-01-hello-world.md': '---\ncategory: News\ntags: news\n---',
  '_posts/2024-04-01-café.md': '',
  '_media/photo.jpg': '',
}
const CONFIG = { url: 'https://example.org/blog', blog: { postsPerPage: 1 } }
const sitemap = (urls) =>
  `<?xml version="1.0"?>\n<urlset>${urls.map((url) => `<url><loc>${url}</loc></url>`).join('\n')}</urlset>`
const check = async (site, old) => JSON.parse((await hyde(site.root, ['redirects:check', old, '--json'])).stdout)

test('it lists each lost URL with a proposal, and exits with 1', async () => {
  const proposals = {
    '/blog/2024/03/hello-world/': '/posts/hello-world',
    '/blog/2024-03-01-Hello_World.php': '/posts/hello-world',
    '/blog/helo-world': '/posts/hello-world',
    '/blog/2024/04/caf%c3%a9/': '/posts/café',
    '/blog/about/': '/about',
    '/blog/about': '/about',
    '/blog/category/news/': '/categories/news',
    '/blog/tag/news/': '/tags/news',
    '/blog/page/2/': '/posts/page/2',
    '/blog/feed/': '/feed.xml',
    '/blog/wp-content/uploads/photo.jpg': '/media/photo.jpg',
    '/blog/2024/2/': null,
    '/blog/nothing-like-it/': null,
    '/blog/dead-end/': null,
    '/beside/about.html': null,
  }
  const answered = [
    '/blog',
    '/blog/',
    '/blog/about.html?x=1&amp;y=2',
    '/blog/moved',
    '/blog/moved/',
    '/blog/media/photo.jpg',
  ]
  const urls = [...answered, ...Object.keys(proposals)].map((path) => `https://example.org${path}`)
  const site = project(
    { ...CONFIG, redirects: { '/moved': '/about', '/dead-end': '/nowhere' } },
    { ...SITE, 'old.xml': sitemap(urls) },
  )
  const { code, stdout, stderr } = await hyde(site.root, ['redirects:check', 'old.xml', '--json'])
  expect(code).toBe(1)
  expect(JSON.parse(stdout)).toMatchObject({
    checked: urls.length,
    lost: Object.entries(proposals).map(([path, proposal]) => ({ url: `https://example.org${path}`, proposal })),
  })
  expect(stderr).toContain('about.html?x=1&y=2, was checked by its path alone')
})

test.each(['hyde.config.ts', 'hyde.config.yml'])('its proposals, pasted into %s, leave no URL lost', async (file) => {
  const list = [
    '# From the old server',
    '/about',
    '/about/',
    '',
    "  /it's/100%25/:x/*/c%23/hello-world/ ",
    'http://old.example/a b/café.html',
  ]
  const site = project(undefined, { ...SITE, 'old.txt': `\uFEFF${list.join('\r\n')}` })
  const { stdout } = await hyde(site.root, ['redirects:check', 'old.txt'])
  expect(stdout).toContain('Checked 4 URLs: 4 would be a 404.')
  const pasted = stdout.slice(stdout.indexOf('redirects: {'))
  site.write({ [file]: file.endsWith('.ts') ? `export default { ${pasted} }` : pasted })
  const again = await hyde(site.root, ['redirects:check', 'old.txt'])
  expect(again).toMatchObject({ code: 0, stdout: 'Checked 4 URLs: none is lost.\n' })
  expect(again.stderr).not.toContain('warning')
})

test("it reads a built folder, less the old theme's files", async () => {
  const old = ['index.html', 'about.html', 'c#/index.html', 'img/photo.jpg', 'app.1a2b.js', 'CNAME', '.git/x.html']
  const site = project(
    { ...CONFIG, prettyUrls: true },
    { ...SITE, ...Object.fromEntries(old.map((file) => [`old/${file}`, ''])) },
  )
  expect(await check(site, 'old')).toEqual({
    checked: 4,
    lost: [
      { url: '/blog/c%23/', proposal: null },
      { url: '/blog/img/photo.jpg', proposal: '/media/photo.jpg' },
    ],
    redirects: { '/img/photo.jpg': '/media/photo.jpg' },
  })
})

test('it reads the parts of a sitemap index from beside it', async () => {
  const part = (name) => `<sitemap><loc>https://example.org/${name}</loc></sitemap>`
  const site = project(
    { prettyUrls: true },
    {
      ...SITE,
      'old/index.xml': `<sitemapindex>${part('a.xml')}${part('b.xml')}${part('index.xml')}</sitemapindex>`,
      'old/a.xml': sitemap(['\n <![CDATA[https://example.org/about]]> ']),
      'old/b.xml':
        '<s:urlset><!-- <s:loc>/no</s:loc> --><s:url><s:loc>/lost</s:loc><image><s:loc>/i.png</s:loc></image></s:url></s:urlset>',
    },
  )
  expect(await check(site, 'old/index.xml')).toMatchObject({ checked: 2, lost: [{ url: '/lost' }] })
})

test.each([
  [undefined, 'There is no file or folder "old"'],
  ['# Nothing\n', 'old: This holds no URL'],
  ['<urlset/>', 'old: This holds no URL'],
  ['/a\nAddress,Status\n', 'old:2: This line is not a URL'],
  ['<!doctype html><html></html>', 'old: This is not a sitemap'],
  ['<urlset><url><loc>/</loc></url><url><lo', 'old: This sitemap is cut short'],
  ['<sitemapindex><sitemap><loc>https://example.org/a.xml</loc></sitemap></sitemapindex>', 'as a.xml'],
])('an old site of %j fails the check, and says why', async (text, message) => {
  const site = project(undefined, text === undefined ? {} : { old: text })
  expect(await hyde(site.root, ['redirects:check', 'old'])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})

test('with no argument it checks the old-urls.txt of the project, with no earlier build', async () => {
  const site = project(CONFIG, { ...SITE, 'old-urls.txt': '/blog/about.html\n/blog/gone/', 'other.txt': '/blog/' })
  const { code, stdout } = await hyde(site.root, ['redirects:check', '--json'])

  expect(code).toBe(1)
  expect(JSON.parse(stdout)).toMatchObject({ checked: 2, lost: [{ url: '/blog/gone/' }] })
  expect(await check(site, 'other.txt')).toMatchObject({ checked: 1, lost: [] })
})
