import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { SERVERS, serve } from './servers.ts'

const OWN_RULES = {
  '_static/redirects.nginx.conf': 'location = /sub/mine/ { return 410; }',
  '_static/.htaccess': 'Redirect 410 /sub/mine/',
}

describe.for(Object.keys(SERVERS))('%s', (server) => {
  const testOnServer = test.skipIf(!SERVERS[server].program)

  testOnServer("answers each old URL with its status, before the redirect's page", async () => {
    const redirects = {
      '/': { to: '/about', status: 302 },
      '/old': '/about',
      '/own.html': { to: '/about?a=$1#part', status: 307 },
      '/away': { to: 'https://example.com/x#y', status: 308 },
      '/about/': '/about',
      '/mine': '/about',
    }
    const ask = await serve(server, { prettyUrls: true, redirects }, { '_pages/about.md': '', ...OWN_RULES })
    const dollar = server === 'nginx' ? '%24' : '$'
    const expected = {
      '/': '302 /sub/about',
      '/old': '301 /sub/about',
      '/old/?q=a%20b': '301 /sub/about?q=a%20b',
      '/old/index.html': '301 /sub/about',
      '/old/more': '404',
      '/own.html': `307 /sub/about?a=${dollar}1#part`,
      '/own.html?0': `307 /sub/about?a=${dollar}1&0#part`,
      '/away?q': '308 https://example.com/x?q#y',
      '/away?q=a?b%3F': '308 https://example.com/x?q=a?b%3F#y',
      '/about/': '301 /sub/about.html',
      '/about/index.html': '301 /sub/about.html',
      '/about': '200',
      '/about.html': '200',
      '/mine/': '410',
    }
    for (const [path, answer] of Object.entries(expected)) {
      const { status, location = '' } = await ask(`/sub${path}`)
      expect.soft(`${status} ${location}`.trim(), path).toBe(answer)
    }
  })

  testOnServer("takes any character as text, in a path and in a target's query and fragment", async () => {
    const pieces = [...' "\'&;{}$#?%*:~^()|+=é中🚀\n\r\t', '</script>', '$host', '%{HTTP_HOST}', '%41', 'a']
    const name = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(''))
    const suffix = fc.constantFrom('', '?a=%1&b=$0', '?a=?', '#%1$1', '#/a?b', '#a?', '#a&', '?a#b?c')
    const cases = fc.sample(fc.tuple(name, suffix), { seed: 4, numRuns: 150 }).map(([text, ending], index) => {
      const path = `/${index}${encodeURIComponent(text).replaceAll('%2F', '/').replaceAll('*', '%2A')}x`
      return [path, `https://example.com${path}${ending.replaceAll('%', '%25')}`]
    })
    const ask = await serve(server, { redirects: Object.fromEntries(cases) })
    for (const [path, target] of cases) {
      for (const query of ['', 'q=%3F']) {
        const { status, location } = await ask(`/sub${path}${query && `?${query}`}`)
        const wanted = new URL(target)
        wanted.search = [wanted.search, query].filter(Boolean).join('&')
        expect.soft([status, decodeURIComponent(location)], path).toEqual([301, decodeURIComponent(wanted.href)])
      }
    }
  })
})
