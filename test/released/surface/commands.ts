// A call of each command with all of its flags and arguments, and a file that the call writes.
export const CALLS = [
  ['build --pretty-urls --drafts --no-cache --strict --clean --profile --verbose', '_site/index.html'],
  ['validate --pretty-urls --drafts --no-cache --json'],
  [
    'make:post Seeds --description Sown --category Beds --tags a,b --author Ada --date 2025-03-01 --draft --force',
    '_posts/seeds.md',
  ],
  ['make:page About --type markdown --force', '_pages/about.md'],
  ['make:page About --type edge', '_pages/about.edge'],
  ['make:page About --type docs', '_docs/about.md'],
  ['make:extension hyde-garden --force', 'hyde-garden/package.json'],
  ['publish:views', 'resources/views/vendor/hyde/layouts/app.edge'],
  ['publish:views hyde::layouts/footer --force', 'resources/views/vendor/hyde/layouts/footer.edge'],
  ['publish:config --force', 'hyde.config.ts'],
  ['redirects:vercel', 'vercel.json'],
]

// The `type` that `route:list --json` gives to an output path.
export const ROUTE_TYPES = {
  'plain.html': 'HtmlPage',
  'template.html': 'EdgePage',
  'about.html': 'MarkdownPage',
  'posts/seeds.html': 'MarkdownPost',
  'docs/setup.html': 'DocumentationPage',
  'made.html': 'InMemoryPage',
  'posts.html': 'ListingPage',
  'media/logo.svg': 'MediaFile',
  'humans.txt': 'StaticFile',
  'media/garden.css': 'ExtensionAsset',
  'object.html': 'JsonPage',
  'team/ada.html': 'DataPage',
  'old.html': 'RedirectPage',
  'docs/search.html': 'SearchPage',
}

// The keys of `adds` in `extension:list --json`, each with names that the test's own extension adds.
export const ADDS = {
  pages: ['PlantPage'],
  config: ['garden'],
  extensions: ['SeedExtension'],
  services: ['garden'],
  assets: ['garden.css'],
  commands: ['garden:water'],
  generated: ['garden'],
  views: ['garden::'],
  globals: ['Garden'],
  slots: ['footer'],
  tasks: [],
  remarkPlugins: [],
  rehypePlugins: [],
}
