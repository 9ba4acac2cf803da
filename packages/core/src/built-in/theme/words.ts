/** Every word that the theme prints. */
export const WORDS = {
  skipToContent: 'Skip to content',
  darkTheme: 'Dark theme',
  home: 'Home',
  pages: 'Pages',
  documentation: 'Documentation',
  readTheDocs: 'Read the docs',
  emptySite: 'There is nothing here yet. Write _pages/index.md to replace this page.',
  notFound: 'Page not found',
  notFoundText: 'There is no page at this address. It may have moved, or the link may be mistyped.',
  backToHome: 'Go to the home page',
  feed: 'RSS feed',
} as const
