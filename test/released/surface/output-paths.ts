// The files that each site in examples/ publishes. Pagefind's files with a hash in their names are left out.
export const OUTPUT_PATHS = {
  blog: `
    404.html about.html authors/hyde.html blog/index.html categories/addresses.html categories/builds.html
    categories/styling.html colophon.html docs/index.html docs/publish.html docs/search.html docs/write-a-post.html
    feed.xml glossary.html index.html media/content-hashes.svg media/dark-mode.svg media/favicon.svg
    media/highlight/code.css media/highlight/copy.js media/hyde/theme.css media/hyde/theme.js
    media/navigation/navigation.css media/navigation/navigation.js media/relative-links.svg media/same-bytes.svg
    media/search/panel.js media/search/search.css media/search/search.js pagefind/pagefind-entry.json
    pagefind/pagefind-worker.js pagefind/pagefind.js pagefind/wasm.en.pagefind pagefind/wasm.unknown.pagefind
    posts.html posts/content-hashes.html posts/dark-mode.html posts/relative-links.html posts/same-bytes.html
    robots.txt sitemap.xml tags/caching.html tags/css.html tags/hosting.html tags/html.html tags/testing.html
    testimonials.html`,
  docs: `
    404.html docs/api.html docs/cli.html docs/collections.html docs/concepts.html docs/configuration.html
    docs/data-collections.html docs/documentation.html docs/from-hydephp.html docs/front-matter.html
    docs/getting-started.html docs/highlight.html docs/incremental-builds.html docs/index.html docs/json-pages.html
    docs/links-and-media.html docs/markdown.html docs/navigation.html docs/output.html docs/pages.html
    docs/performance.html docs/posts.html docs/publishing.html docs/redirects.html docs/search.html docs/serve.html
    docs/testing.html docs/theme.html docs/validate.html docs/views.html docs/writing-an-extension.html index.html
    media/favicon.svg media/highlight/code.css media/highlight/copy.js media/hyde/theme.css media/hyde/theme.js
    media/navigation/navigation.css media/navigation/navigation.js media/search/panel.js media/search/search.css
    media/search/search.js pagefind/pagefind-entry.json pagefind/pagefind-worker.js pagefind/pagefind.js
    pagefind/wasm.en.pagefind pagefind/wasm.unknown.pagefind robots.txt`,
  recipes: `
    404.html index.html ingredients.html media/hyde/theme.css media/hyde/theme.js media/navigation/navigation.css
    media/navigation/navigation.js recipes/flatbread.html recipes/garlic-spaghetti.html recipes/lentil-soup.html
    robots.txt sitemap.xml`,
  'wordpress-move': `
    .htaccess 2022/01/keeping-a-starter/index.html 2022/03/bakers-percentages/index.html
    2022/03/bread-maths/index.html 2022/10/when-bulk-is-done/index.html 2023/02/a-weekday-loaf/index.html
    2023/09/leftover-starter-crackers/index.html 404.html about.html about/index.html categories/basics.html
    categories/recipes.html categories/technique.html category/basics/index.html category/recipes/index.html
    category/technique/index.html contact/index.html feed.xml feed/index.html index.html media/hyde/theme.css
    media/hyde/theme.js media/hydration.svg posts.html posts/a-weekday-loaf.html posts/bakers-percentages.html
    posts/keeping-a-starter.html posts/leftover-starter-crackers.html posts/when-bulk-is-done.html robots.txt
    sitemap.xml tag/fermentation/index.html tag/hydration/index.html tag/starter/index.html tags/fermentation.html
    tags/hydration.html tags/starter.html wp-content/uploads/2022/03/hydration.svg/index.html`,
}
