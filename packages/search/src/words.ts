export const WORDS = {
  search: 'Search',
  searchPlaceholder: 'Search this site',
  searchClose: 'Close',
  searchResults: 'Search results',
  searchLoading: 'Searching…',
  searchNoResults: 'No results for “{query}”',
  searchOneResult: '1 page found',
  searchManyResults: '{count} pages found',
  searchMore: 'Show more',
  searchFailed: 'Search could not be loaded. Check your connection, or reload the page.',
  searchNeedsServer: 'Search works only when the site is opened from a web server.',
  searchNeedsScripts: 'Search needs JavaScript.',
} as const
