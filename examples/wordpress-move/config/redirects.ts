import type { RedirectsConfig } from '@hyde/redirects'

export default {
  // Every post, with the year and month of its date.
  '/:year/:month/:slug/': '/posts/:slug',

  // The archives that WordPress made, and the listings that Hyde makes.
  '/category/:slug/': '/categories/:slug',
  '/tag/:slug/': '/tags/:slug',
  '/feed/': '/feed.xml',

  // WordPress ends a page's URL with a slash.
  '/about/': '/about',

  // The contact form may come back, so browsers should not remember this one.
  '/contact/': { to: '/about#corrections', status: 302 },

  // Other sites link to this picture.
  '/wp-content/uploads/2022/03/hydration.svg': '/media/hydration.svg',
} satisfies RedirectsConfig
