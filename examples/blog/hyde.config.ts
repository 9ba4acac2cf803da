import { defineConfig } from '@hyde/core'
import type {} from '@hyde/images'
import type {} from '@hyde/redirects'

export default defineConfig({
  name: 'Plain Files',
  description: 'Small techniques that make a static site fast, portable and hard to break.',
  url: 'https://example.org',
  urls: { frontMatter: true },
  logo: 'favicon.svg',
  footer: 'An example site, built with Hyde. [How it is made](/docs/index).',
  authors: {
    hyde: {
      name: 'The Hyde project',
      bio: 'Notes on the techniques that Hyde uses, each of which works without it too.',
      avatar: 'favicon.svg',
    },
  },
  images: { cards: true },
  redirects: { '/blog': '/posts' },
})
