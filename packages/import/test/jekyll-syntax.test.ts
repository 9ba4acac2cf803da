import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { imagesIn } from '../../../test/support/html.ts'
import { importedOnce, PNG } from './support/import.ts'

const F = '```'

/** Each case is a page: what it should do, its old text, and its new text. */
const LIQUID = [
  [
    'fills in variables and filters',
    '{{ site.title | upcase }} on {{ page.day | date: "%-d %B" }}',
    'GARDEN on 1 March',
  ],
  ['keeps the branch that was shown', '{% assign n = 2 %}\n{% if n > 1 %}many{% else %}one{% endif %}', 'many'],
  ['overlooks braces within a condition', '{% if {{ site.title }} == "Garden" %}yes{% endif %}', 'yes'],
  ['trims at hyphens', 'a  {{- site.title -}}  b', 'aGardenb'],
  [
    'unrolls a loop over data',
    '{% assign all = site.data.seeds | sort: "name" %}\n{% for seed in all %}- {{ seed.name }}\n{% endfor %}',
    '- Bean\n- Pea',
  ],
  [
    'takes the host and the base path off links',
    '![A]({{ site.url }}{{ site.baseurl }}/img/a.png) ![B]({{ "img/a.png" | absolute_url }})',
    '![A](/img/a.png) ![B](/img/a.png)',
  ],
  ['leaves the address whole in text', 'At `{{ site.url }}{{ site.baseurl }}`', 'At `https://example.org/garden`'],
  [
    'links to the source of a post',
    '[A]({{ site.baseurl }}{% post_url 2020-01-01-one %})',
    '[A](../_posts/2020-01-01-one.md)',
  ],
  ['takes raw off code', `${F}\n{% raw %}\n{{ a }} {% if %}\n{% endraw %}\n${F}`, `${F}\n{{ a }} {% if %}\n${F}`],
  [
    'shows the braces that Jekyll hid in code',
    `${F}\n{{ message }} {{ don't }}\n${F}\n\n{{ site.title }}`,
    `${F}\n{{ message }} {{ don't }}\n${F}\n\nGarden`,
  ],
  [
    'makes a fence of highlight',
    '- Item\n\n  {% highlight ruby linenos %}\n  a\n    b\n  {% endhighlight %}',
    `- Item\n\n  ${F}ruby showLineNumbers\n  a\n    b\n  ${F}`,
  ],
  [
    'keeps a comment unpublished',
    'A\n\n{% comment %}\nTo do (soon)\n{% endcomment %}',
    'A\n\n[//]: # (To do \\(soon\\))',
  ],
  ['renders an include that shows an image', '{% include photo.html src="/img/a.png" %}', '<img src="/img/a.png">'],
  [
    'makes a container of an include with text',
    '{% include aside.html kind="wide" content="Mind **this**." %}',
    '::: aside {kind="wide"}\nMind **this**.\n:::',
  ],
  [
    "makes a container of a plugin's tag",
    '{% quote Ada %}\nWords.\n{% endquote %}',
    '::: quote {arg0="Ada"}\nWords.\n:::',
  ],
  [
    'keeps what it cannot work out as a comment',
    '{% for %}a{% endfor %}',
    '<!-- hyde-import: {% for %}a{% endfor %} -->',
  ],
  [
    'prints nothing for an unknown variable in an address',
    '<img src="{{ cdn }}/img/a.png"> ![A]({{ cdn }}/img/a.png) [{{ label }}](/img/a.png)',
    '<img src="/img/a.png"> ![A](/img/a.png) [<!-- hyde-import: {{ label }} -->](/img/a.png)',
  ],
  [
    'puts no comment into a tag',
    '<img alt="{% include again.html %}" src="/img/a.png">',
    '<img alt="" src="/img/a.png">',
  ],
  [
    'keeps the names of groups as their ids',
    '{% for tag in site.tags %}<h2 id="{{ tag[0] }}"></h2>{% for post in tag[1] %}{{ post.url }}{% endfor %}{% endfor %}',
    '::: posts {by="tags" ids="name"} :::',
  ],
  [
    'stops an include that includes itself',
    '{% include again.html %}',
    '<!-- hyde-import: {% include again.html %} -->',
  ],
  [
    'stops a loop that would fill the memory',
    '{% for i in (1..999999999) %}a{% endfor %}',
    '<!-- hyde-import: {% for i in (1..999999999) %}a{% endfor %} -->',
  ],
]

const KRAMDOWN = [
  ['keeps the id of a heading with a dash', '## A -- B\n\n[Up](#a--b)', '## A -- B {#a--b}\n\n[Up](#a--b)'],
  ["moves a heading's attributes to its line", '## Title\n{: #own .no_toc}\nText', '## Title {#own}\n\nText'],
  ['moves attributes below their paragraph', '{: .lead}\nText', 'Text\n{.lead}'],
  ['makes a box of a callout class', '> Take care.\n{: .prompt-warning }', '::: warning\nTake care.\n:::'],
  ['makes nested boxes', '{: .note }\n> {: .tip }\n> Inner.', '::: note\n\n::: tip\nInner.\n:::\n\n:::'],
  ["gives a block of code its file's name", `${F}js\na\n${F}\n{: file="a.js" }`, `${F}js title="a.js"\na\n${F}`],
  [
    'resolves named attributes',
    '[A](https://a.example){:out} *b*{: .c}\n\n{:out: rel="me"}',
    '[A](https://a.example){rel="me"} <span class="c">*b*</span>',
  ],
  ['joins attributes that are wrapped', '[A](https://a.example){:\n.b}', '[A](https://a.example){.b}'],
  ['leaves a Ruby hash alone', 'It gives {:a=>1}.', 'It gives {:a=>1}.'],
  ['removes the contents list and the options', '{::options auto_ids="true" /}\n\n* TOC\n{:toc}\n\nText', 'Text'],
  ['turns a comment into HTML', '{::comment}Hidden{:/comment}', '<!--Hidden-->'],
  [
    'tells inline formulas from centred ones',
    'Let $$ x_1 $$ and $a\\_b$ be\n\n$$\ny\n$$',
    'Let $x_1$ and $a_b$ be\n\n$$\ny\n$$',
  ],
  ['replaces the commands that only MathJax has', '$$\\mbox{a}$$', '$$\\text{a}$$'],
  [
    'explains abbreviations',
    'An API, `API`.\n\n*[API]: An interface',
    'An <abbr title="An interface">API</abbr>, `API`.',
  ],
  ['gives a table a head', '| a | `b|c` |\n| d | e |', '|  |  |\n| --- | --- |\n| a | `b\\|c` |\n| d | e |'],
  [
    'reads separators with plus signs',
    '|---+---|\n| a | b |\n|:--+--:|\n| c | d |\n|===+===|',
    '| a | b |\n| :--- | ---: |\n| c | d |',
  ],
  [
    'keeps indented HTML from becoming code',
    '<div>\n\n    <p>A</p>\n\n</div>\n*b*',
    '<div>\n\n<p>A</p>\n\n</div>\n\n*b*',
  ],
  [
    'opens elements that hold Markdown',
    `<div markdown="1">\n*a*\n</div>\n${F}\nb\n${F}`,
    `<div>\n\n*a*\n\n</div>\n\n${F}\nb\n${F}`,
  ],
]

const pagesFor = (cases, prefix) =>
  Object.fromEntries(cases.map(([, text], index) => [`${prefix}${index}.md`, `---\nday: 2020-03-01\n---\n${text}\n`]))

describe('the syntax of Jekyll', () => {
  const site = importedOnce(
    {
      '_config.yml': 'title: Garden\nurl: https://example.org\nbaseurl: /garden\n',
      '_data/seeds.yml': '- name: Pea\n- name: Bean\n',
      '_includes/photo.html': '<img src="{{ include.src | relative_url }}">',
      '_includes/aside.html': '<div class="{{ include.kind }}">{{ include.content | markdownify }}</div>',
      '_includes/again.html': '{% include again.html %}',
      '_includes/thanks.md': 'Thanks from {{ site.title }}.\n{: .small}\n',
      '_posts/2020-01-01-one.md': '---\ntags: [Beans]\n---\nOne.\n',
      'plot.html':
        '---\n---\n<div>\n\n        <script>a("</style>")</script> <script>b()</script>\n<pre> <script>c()</script></pre></div>\n',
      '_posts/2999-01-01-later.md': '---\n---\nLater.\n',
      'thanks.md': '---\n---\n{% include thanks.md %}\n',
      'private.md': '---\n---\n{% include_relative .env %}\n\n{% render ".env" %}\n',
      'img/a.png': PNG,
      ...pagesFor(LIQUID, 'liquid'),
      ...pagesFor(KRAMDOWN, 'kramdown'),
    },
    { prepare: (old) => writeFileSync(join(old.root, '.env'), 'TOKEN=hush\n') },
  )
  const bodyOf = (name) => site.files[`_pages/${name}.md`].replace(/^---\n[\s\S]*?\n---\n/, '').trim()

  for (const [prefix, cases] of Object.entries({ liquid: LIQUID, kramdown: KRAMDOWN }))
    for (const [index, [name, , expected]] of cases.entries())
      it(name, () => expect(bodyOf(prefix + index)).toBe(expected))

  it('keeps an include of plain Markdown as an include', () => {
    expect(bodyOf('thanks')).toMatch(/^<!-- @include: \S+thanks\.md -->$/)
    expect(site.outputs['thanks.html']).toContain('<p class="small">Thanks from Garden.</p>')
  })

  it('starts a line with each script of an HTML page', () => {
    expect(bodyOf('plot')).toBe(
      '<div>\n<script>a("<\\/style>")</script>\n<script>b()</script>\n<pre> <script>c()</script></pre></div>',
    )
  })

  it('lets a link to the name of a group arrive', () => {
    expect(Object.values(site.outputs).join()).toContain('<h2 id="Beans">')
  })

  it('says that a post of the future is published, if only GitHub Pages would do that', () => {
    expect(site.findings).toContainEqual(expect.stringMatching(/later\.md.* dated in the future/))
  })

  it('includes no private file', () => {
    expect(JSON.stringify([site.files, site.outputs])).not.toContain('hush')
  })

  it('says where a list is now fixed text', () => {
    expect(site.findings).toContainEqual(
      expect.stringMatching(/^content \S*liquid4\.md:\d .* fixed text\. \[site\.data\]/),
    )
  })
})

describe('a site with the Chirpy theme', () => {
  const site = importedOnce({
    Gemfile: 'gem "jekyll-theme-chirpy"\n',
    '_config.yml':
      'theme: jekyll-theme-chirpy\nurl: https://example.org\ncollections: { tabs: { output: true, permalink: /:title/ } }\npermalink: /posts/:title/\n',
    '_tabs/about.md': '---\norder: 2\n---\nUs.\n',
    '_tabs/archives.md': '---\nlayout: archives\norder: 1\n---\n',
    '_posts/2020-01-01-one.md':
      "---\nmedia_subpath: /img/one\nimage: { path: a.png, alt: A }\n---\n![B](b.png){: w='70' }\n\n{% include embed/youtube.html id='abc' %}\n",
    'img/one/a.png': PNG,
    'img/one/b.png': PNG,
  })

  it('finds images below media_subpath', () => {
    expect(imagesIn(site.outputs, 'posts/one/index.html')).toEqual(['img/one/a.png', 'img/one/b.png'])
    expect(site.outputs['posts/one/index.html']).toContain('width="70"')
  })

  it("embeds a video, whose include is in the theme's gem", () => {
    expect(site.outputs['posts/one/index.html']).toContain('<iframe src="https://www.youtube-nocookie.com/embed/abc"')
  })

  it('makes the menu of the tabs', () => {
    expect(site.files['hyde.config.ts']).toMatch(/archives[^\]]*about/)
  })
})
