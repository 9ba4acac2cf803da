import { describe, expect, it } from 'vitest'
import { imagesIn, linksIn } from '../../../test/support/html.ts'
import { importedOnce, PNG } from './support/import.ts'

const lines = (...texts) => `${texts.join('\n')}\n`

describe('the syntax of a Hugo site', () => {
  const site = importedOnce({
    'hugo.yaml': lines(
      'baseURL: https://example.org/',
      'enableEmoji: true',
      'params: { Release: { number: 1.4.0 }, Tool: spade }',
      'markup:',
      '  goldmark:',
      '    extensions:',
      '      extras: { mark: { enable: true } }',
      "      passthrough: { enable: true, delimiters: { inline: [['\\(', '\\)']], block: [['\\[', '\\]']] } }",
    ),
    'content/guide/setup.md': '## On Linux\n',
    'content/links.md': lines(
      '[A]({{< ref "setup.md#on-linux" >}}) [B]({{% relref `/guide/setup` %}})',
      '',
      '```sh',
      'get v{{< param "release.number" >}} {{</* param x */>}}',
      'use {{< tool >}}',
      '```',
    ),
    'content/media/index.md': lines(
      '{{< figure src="bean.png" caption="A *broad* \\"bean\\"" >}}',
      'After.',
      '',
      '{{< figure',
      '  src=/logo.png alt=Logo',
      '/>}}',
      '',
      '{{< youtube id="abc" start=30 >}}',
      '',
      '{{< x user="gardener" id="12" >}}',
    ),
    'content/media/bean.png': PNG,
    'themes/leaf/static/logo.png': PNG,
    'config/_default/hugo.toml': 'theme = "leaf"\n',
    'themes/leaf/static/unused.css': 'a {}\n',
    'content/boxes.md': lines(
      '{{< hint danger >}}Hot.{{< /hint >}}',
      '',
      '{{% alert title="Mind" color="warning" %}}',
      'The step.',
      '{{% /alert %}}',
      '',
      '{{< tabs items="npm,Go" >}}',
      '    {{< tab >}}',
      '    Run **npm**.',
      '    {{< /tab >}}',
      '    {{< tab >}}',
      '    {{< highlight go "linenos=table,hl_lines=1 3-4" >}}',
      '    if a {',
      '        b()',
      '    }',
      '    {{< /highlight >}}',
      '    {{< /tab >}}',
      '{{< /tabs >}}',
      '',
      '1. One',
      '',
      '   {{< details summary="More" open=true >}}',
      'Inside.',
      '{{< /details >}}',
      '',
      '> [!info] Titled',
      '> Body.',
    ),
    'content/includes.md': lines(
      '{{% include "parts/note.md" %}}',
      '',
      '{{< readfile file="/parts/a.js" code="true" >}}',
    ),
    'parts/note.md': '{{< hint >}}\nIncluded.\n{{< /hint >}}\n',
    'parts/a.js': 'let seeds = 3\n',
    'content/own.md': lines(
      '{{< quote by="Ada" >}}',
      'Sow *early*.',
      '{{< /quote >}}',
      '',
      'Press {{< key Ctrl >}} now.',
      '',
      '{{< chart kind="pie" >}}',
      'Kept text.',
      '{{< /chart >}}',
      '',
      '{{< year.inline >}}{{ now.Year }}{{< /year.inline >}}',
      '',
      '{{< broken "never closed',
    ),
    'layouts/shortcodes/quote.html':
      '<blockquote>{{ .Inner | markdownify }}{{ with .Get "by" }}<cite>{{ . }}</cite>{{ end }}</blockquote>',
    'layouts/_shortcodes/key.html': '{{- $key := .Get 0 | default "Esc" -}}\n<kbd>{{ $key }}</kbd>\n',
    'layouts/shortcodes/chart.html': '{{ partial "chart.html" . }}{{ .Inner }}',
    'layouts/shortcodes/tool.html': '{{ .Site.Params.Tool }}\n',
    'layouts/shortcodes/sample.html': '{{ highlight (trim .Inner "\\n") (.Get "lang") }}',
    'layouts/shortcodes/plot.html': '<script>draw({{ .Inner | safeJS }})</script>',
    'layouts/shortcodes/why.html': '{{ readFile "includes/why.md" | markdownify }}',
    'layouts/shortcodes/how.md': 'By **hand**.\n',
    'includes/why.md': 'For **taste**.\n',
    'content/shared.md': lines('{{< why >}}', '', '{{% how %}}'),
    'static/img/pea.png': PNG,
    'content/pea.md': lines('---', 'thumbnail: /img/pea.png?raw=true', '---', 'Peas.'),
    'netlify.toml': lines('[[redirects]]', 'from = "/peas/"', 'to = "/pea/"'),
    'content/code.md': lines(
      '{{< sample lang="sh" >}}',
      '# sow',
      '{{< /sample >}}',
      '',
      '{{< plot >}}',
      '[*a*]',
      '{{< /plot >}}',
    ),
    'content/markdown.md': lines(
      'Area \\( r^2 \\), ==marked== :seedling: `\\(code\\) :seedling:`',
      '',
      '```js {filename="a.js" hl_lines=[1,"3-4"]}',
      'a',
      '```',
      '',
      '| A |',
      '| - |',
      '| b |',
      '{.wide}',
      '',
      'Bean',
      ': A seed.',
    ),
  })

  it('turns ref and relref into links to files', () => {
    expect(site.files['_pages/links.md']).toContain('[A](guide/setup.md#on-linux) [B](guide/setup.md)')
    expect(linksIn(site.outputs, 'links/index.html')).toEqual(['guide/setup/#on-linux', 'guide/setup/'])
  })

  it('fills in params within code, and shows an escaped shortcode as text', () => {
    expect(site.files['_pages/links.md']).toContain('get v1.4.0 {{< param x >}}\nuse spade')
  })

  it('keeps as code what a template took for code or for data', () => {
    expect(site.files['_pages/code.md']).toBe('```sh\n# sow\n```\n\n::: plot\n```\n[*a*]\n```\n:::\n')
  })

  it('converts figures and embeds', () => {
    const html = site.outputs['media/index.html']
    expect(html).toMatch(/<figcaption>A <em>broad<\/em> ("|&quot;)bean/)
    expect(html).toContain('<p>After.</p>')
    expect(html).toContain('<iframe src="https://www.youtube-nocookie.com/embed/abc?start=30"')
    expect(html).toContain('href="https://x.com/gardener/status/12"')
  })

  it("brings only those of the theme's files that pages use", () => {
    expect(imagesIn(site.outputs, 'media/index.html')).toEqual(['media/bean.png', 'logo.png'])
    expect(site.outputs).not.toHaveProperty(['unused.css'])
  })

  it('turns the boxes and tabs of themes into containers, however they were indented', () => {
    const text = site.files['_pages/boxes.md']
    expect(text).toMatch(/^::: danger\s+Hot\.\s+:::\n/)
    expect(text).toContain('::: warning Mind\nThe step.\n:::')
    expect(text).toContain('::: tabs\n::: tab npm\nRun **npm**.\n:::\n::: tab Go\n')
    expect(text).toContain('```go showLineNumbers {1,3-4}\nif a {\n    b()\n}\n```')
    expect(text).toContain('   ::: details More {open="true"}\n   Inside.\n   :::')
    expect(text).toContain('::: info Titled\nBody.\n:::')
    expect(site.outputs['boxes/index.html']).not.toContain(':::')
  })

  it('keeps includes as includes, and converts what they hold', () => {
    expect(site.files['resources/includes/parts/note.md']).toContain('::: tip\nIncluded.')
    expect(site.outputs['includes/index.html']).toContain('Included.')
    expect(site.outputs['includes/index.html']).toContain('seeds')
  })

  it('makes an include of a shortcode that only shows Markdown', () => {
    expect(site.outputs['shared/index.html']).toMatch(/For <strong>taste<.*By <strong>hand</s)
    expect(site.files['_pages/shared.md'].match(/@include/g)).toHaveLength(2)
  })

  it("takes the query off a page's picture", () => {
    expect(site.files['_pages/pea.md']).toMatch(/^image: \S*pea\.png$/m)
  })

  it("brings Netlify's redirects, and does not report them as left out", () => {
    expect(site.outputs).toHaveProperty(['peas/index.html'])
    expect(site.findings.join()).not.toContain('redirects that the host makes')
  })

  it("translates a site's simple shortcodes", () => {
    expect(site.outputs['own/index.html']).toMatch(/<blockquote>\s*<p>Sow <em>early<\/em>\.<\/p>\s*<cite>Ada<\/cite>/)
    expect(site.files['_pages/own.md']).toContain('Press <kbd>Ctrl</kbd> now.')
  })

  it('keeps the text of a shortcode that it cannot translate, and says where it is', () => {
    expect(site.files['_pages/own.md']).toContain('::: chart {kind="pie"}\nKept text.\n:::')
    expect(site.files['_pages/own.md']).toMatch(/<!-- hyde-import: .*now\.Year/)
    expect(site.findings).toContainEqual(expect.stringMatching(/^component \S*own\.md:7 "chart"/))
    expect(site.findings).toContainEqual(expect.stringMatching(/own\.md:13 This does not read as a shortcode/))
  })

  it("converts Goldmark's extensions outside code", () => {
    const text = site.files['_pages/markdown.md']
    expect(text).toContain('Area $r^2$, <mark>marked</mark> 🌱 `\\(code\\) :seedling:`')
    expect(text).toContain('```js title="a.js" {1,3-4}')
    expect(text).toContain('<!-- hyde-import: {.wide} -->')
    expect(site.outputs['markdown/index.html']).toContain('<dt>Bean</dt>')
  })
})
