import { describe, expect, test } from 'vitest'
import { elementsIn } from '../../../test/support/html.ts'
import { importedOnce, PNG } from './support/import.ts'

type Case = [name: string, old: string, converted: string]

const CONFIG = `site_name: Garden
theme: { name: material, features: [content.code.annotate] }
extra: { version: '2.1', beds: [North, South] }
plugins: [macros, include-markdown, mkdocstrings]
markdown_extensions:
  - extra
  - admonition
  - callouts
  - pymdownx.arithmatex
  - pymdownx.blocks.admonition
  - pymdownx.blocks.tab
  - pymdownx.caret
  - pymdownx.critic
  - pymdownx.details
  - pymdownx.emoji: { emoji_index: !!python/name:material.extensions.emoji.twemoji }
  - pymdownx.inlinehilite
  - pymdownx.keys
  - pymdownx.mark
  - pymdownx.snippets: { base_path: [!relative $config_dir], auto_append: [parts/all.md] }
  - pymdownx.superfences
  - pymdownx.tabbed
  - pymdownx.tilde
`

const same = (name: string, text: string): Case => [name, text, text]

const CASES: Case[] = [
  ['an admonition', '!!! tip "Soak *them*"\n    Overnight.\n\nSow.', '::: tip Soak *them*\nOvernight.\n:::\n\nSow.'],
  ['a type that Hyde lacks', '!!! bug\n    Aphids.', '::: danger Bug\nAphids.\n:::'],
  ['open details', '???+ faq "Why?"\n    Rain.', '::: details Why? {open}\nRain.\n:::'],
  [
    'boxes in a box in a list',
    '1. Dig.\n\n    !!! note\n        ??? example\n            Deep.\n\n2. Sow.',
    '1. Dig.\n\n    ::: note\n\n    ::: details Example\n    Deep.\n    :::\n\n    :::\n\n2. Sow.',
  ],
  [
    'two sets of tabs',
    '=== "A"\n    One.\n\n=== "B"\n    Two.\n\n===! "C"\n    Three.',
    '::: tabs\n::: tab A\nOne.\n:::\n::: tab B\nTwo.\n:::\n:::\n\n::: tabs\n::: tab C\nThree.\n:::\n:::',
  ],
  [
    'a block between slashes',
    '/// admonition | Frost\n    type: warning\nCover.\n///',
    '::: warning Frost\nCover.\n:::',
  ],
  [
    'tabs between slashes',
    '/// tab | A\nOne.\n///\n\n/// tab | B\nTwo.\n///',
    '::: tabs\n::: tab A\nOne.\n:::\n::: tab B\nTwo.\n:::\n:::',
  ],
  ['a callout', 'TIP: **Early.** Sow in March.', '::: tip Early\nSow in March.\n:::'],
  same('syntax in code', '```md\n!!! note\n    ==a== :smile:\n```\n\n`++a++`\n\n    !!! note'),
  [
    'a fence with braces',
    '``` { .py .annotate title="a.py" }\nsow() # (1)!\n```',
    '```py title="a.py"\nsow() # (1)\n```',
  ],
  ['a fence without a language', '``` hl_lines="1"\na\n```', '```text hl_lines="1"\na\n```'],
  ['coloured inline code', '`#!python sow()`', '`sow()`'],
  [
    'formulas',
    '\\( a^b+c^d \\) and $x^2 + y^2$.\n\n\\[\nz\n\\]\n\n\\begin{align}\na &= \\text{b_c}\n\\end{align}',
    '$a^b+c^d$ and $x^2 + y^2$.\n\n$$\nz\n$$\n\n$$\\begin{align}\na &= \\text{b\\_c}\n\\end{align}$$',
  ],
  [
    'marks',
    '==Now== ^^new^^ H~2~O m^2^ ~~old~~ {--a--}{++b++} {~~c~>d~~} ++ctrl+arrow-up++',
    '<mark>Now</mark> <ins>new</ins> H<sub>2</sub>O m<sup>2</sup> ~~old~~ <del>a</del><ins>b</ins> <del>c</del><ins>d</ins> <kbd>Ctrl</kbd>+<kbd>↑</kbd>',
  ],
  ['emoji and icons', ':seedling: :flag_se: :material-check:{ .lg } :material-leaf: Grow', '🌱 🇸🇪 ✓ Grow'],
  [
    'attributes',
    '[Go](index.md){ .md-button download } **Red**{ .red } ![](a.png){: width=20 } ![](a.png#only-dark)',
    '[Go](index.md){.button download=""} <span class="red">**Red**</span> ![](a.png){: width=20 } ![](a.png){.hyde-dark}',
  ],
  [
    'cards',
    '<div class="grid cards" markdown>\n\n-   :material-leaf: Sow\n\n    ---\n\n    In March.\n\n-   Harvest\n\n</div>',
    '::: cards\n::: card Sow\nIn March.\n:::\n::: card\nHarvest\n:::\n:::',
  ],
  [
    'Markdown in HTML',
    '<div class="wide" markdown>\n!!! note\n    *A*\n</div>\nB',
    '<div class="wide">\n\n::: note\n*A*\n:::\n\n</div>\n\nB',
  ],
  ['indented HTML', '<div>\n\n    <p>A</p>\n</div>\n## B', '<div>\n    <p>A</p>\n</div>\n\n## B'],
  ['text after a comment', '<!-- a --> *B*\n<!-- c --> *D*', '<!-- a -->\n*B*\n<!-- c -->\n*D*'],
  [
    'definitions',
    'Bean\n:   A pulse.\n\n    !!! note\n        Climbs.',
    '<dl>\n<dt>Bean</dt>\n<dd>\n\nA pulse.\n\n::: note\nClimbs.\n:::\n\n</dd>\n</dl>',
  ],
  [
    'abbreviations',
    'NPK, pH and pH.\n*[pH]: Acidity\nEnd.',
    '<abbr title="Fertiliser">NPK</abbr>, <abbr title="Acidity">pH</abbr> and pH.\nEnd.',
  ],
  ['an id with underscores', '## Start ## {#a.__init__}', '## Start {#a.\\_\\_init\\_\\_}'],
  ['the table of contents', '[TOC]\n\nText.', 'Text.'],
  ['loose Markdown', '##Beds\n\n**Note: **dig.\nTwo\n---', '## Beds\n\n**Note:** dig.\nTwo\n\n---'],
  ['a bar in the code of a table', 'A | B\n--|--\n`a|b` | c', 'A | B\n--|--\n`a\\|b` | c'],
  ['a list that is indented deeply', '- A\n\n      B', '- A\n\n    B'],
  ['references', '[Seeds]\n[shop]', '[Seeds][shop]\n\n[shop]: https://example.org/shop'],
  ['a snippet of Markdown', '--8<-- "parts/frost.md"', '<!-- @include: ../resources/includes/parts/frost.md -->'],
  [
    'a snippet of code',
    '```py title="Sow"\n--8<-- "src/plain.py:2:3"\n```',
    '<<< ../resources/includes/src/plain.py#L2-L3 title="Sow"',
  ],
  ['a section of code', '```py\nimport a\n--8<-- "src/marked.py:sow"\n```', '```py\nimport a\nsow()\n```'],
  ['an escaped snippet', '```\n;--8<-- "a"\n```', '```\n--8<-- "a"\n```'],
  ['a private snippet', '--8<-- ".env"', '<!-- hyde-import: --8<-- ".env" -->'],
  ['a snippet that includes itself', '--8<-- "parts/loop.md"', 'Again.\n<!-- hyde-import: --8<-- "parts/loop.md" -->'],
  [
    'a part of a file with moved headings',
    '{% include-markdown "../README.md" start="<!--a-->" end="<!--b-->" heading-offset=1 %}',
    '## About\n[Home](index.md)',
  ],
  [
    'Jinja',
    '{{ version }} {{ config.site_name | upper }}{% if version == "1" %} old{% else %} new{% endif %}{% raw %} {{ a }}{% endraw %}\n\n{% for bed in beds -%}\n- {{ bed }}\n{% endfor %}End',
    '2.1 GARDEN new {{ a }}\n\n- North\n- South\nEnd',
  ],
  ['a macro', '{{ plan("North", size=2) }}', '::: plan {arg0="North" size="2"} :::'],
  ['Jinja that needs Python', 'On {{ git.date }}.', 'On <!-- hyde-import: {{ git.date }} -->.'],
  [
    'API docs',
    '::: garden.Bed\n    options:\n      members: false\n\n[`Bed`][garden.Bed] of [`str`][]',
    `::: api-docs {name="garden.Bed" options='{"options":{"members":false}}'} :::\n\n[\`Bed\`](api-docs.md#garden.Bed) of \`str\``,
  ],
]

const pathOf = (name: string): string => `${name.toLowerCase().replaceAll(' ', '-')}.md`

describe('with the extensions on', () => {
  const site = importedOnce({
    'mkdocs.yml': CONFIG,
    '.env': 'TOKEN=hunter2',
    'README.md': 'Badges\n<!--a--># About\n[Home](docs/index.md)<!--b-->\nLicence',
    'parts/all.md': '*[NPK]: Fertiliser\n[shop]: https://example.org/shop\n[unused]: https://example.org\n',
    'parts/frost.md': '!!! warning\n    Frost.\n',
    'parts/loop.md': 'Again.\n--8<-- "parts/loop.md"\n',
    'src/plain.py': 'dig()\nsow()\nwater()\n',
    'src/marked.py': 'dig()\n# --8<-- [start:sow]\nsow()\n# --8<-- [end:sow]\n',
    'docs/index.md': '# Garden\n',
    'docs/a.png': PNG,
    ...Object.fromEntries(CASES.map(([name, old]) => [`docs/${pathOf(name)}`, `# Page\n\n${old}\n`])),
  })

  test.each(CASES)('writes %s as Hyde reads it', (name, _old, converted) => {
    expect(site.files[`_docs/${pathOf(name)}`]).toBe(`# Page\n\n${converted}\n`)
  })

  test('builds boxes within boxes and lists, and converts what is included', () => {
    expect(elementsIn(site.outputs['boxes-in-a-box-in-a-list/index.html'], 'summary', 'callout')[0].text).toBe(
      'Example',
    )
    expect(elementsIn(site.outputs['a-snippet-of-markdown/index.html'], 'p', 'callout-warning')[1].text).toBe('Frost.')
    expect(site.findings.filter((finding) => finding.includes('The build warns'))).toEqual([])
    expect(site.report.deadLinks).toBe(0)
  })

  test('reports the line of what it cannot work out, and copies no secret', () => {
    expect(site.findings).toContainEqual(
      expect.stringMatching(/jinja-that-needs-python.md:3 .*\[\{\{ git.date \}\}\]$/),
    )
    expect(site.findings).toContainEqual(expect.stringMatching(/a-private-snippet.md:3 .*\[.env\]$/))
    expect(JSON.stringify(site.files)).not.toContain('hunter2')
  })
})

describe('with the extensions off', () => {
  const text = '# Page\n\n!!! note\n\n==a== ++b++ :smile: {{ c }} \\(d\\)\n\n--8<-- "e"\n\nF\n: g\n'
  const site = importedOnce({ 'mkdocs.yml': 'site_name: Garden\n', 'docs/index.md': text })

  test('leaves their syntax as the text that it was', () => {
    expect(site.files['_docs/index.md']).toBe(text)
  })
})
