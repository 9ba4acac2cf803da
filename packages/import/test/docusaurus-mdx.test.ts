import { describe, expect, it } from 'vitest'
import { elementsIn, imagesIn, linksIn } from '../../../test/support/html.ts'
import { importedOnce, PNG } from './support/import.ts'

/** In these sources, a `'''` stands for a fence and a `´` for a backtick. */
const md = (text) => text.replaceAll("'''", '```').replaceAll('´', '`').trimStart()

describe('MDX of Docusaurus 3', () => {
  const site = importedOnce({
    'docusaurus.config.js': `
      import remarkMath from 'remark-math'
      export default {
        title: 'Seeds', url: 'https://example.org', baseUrl: '/',
        markdown: { preprocessor: ({ fileContent }) => fileContent.replaceAll('%RELEASE%', '4.2') },
        presets: [['classic', { docs: { remarkPlugins: [remarkMath] } }]],
      }`,
    'static/img/day.png': PNG,
    'static/img/night.png': PNG,
    'docs/bed.png': PNG,
    'examples/sow.js': 'sow("beans")\n',
    'src/components/Plot/index.tsx': 'export default () => <canvas />',
    'docs/_frost.mdx': 'Mind the **frost**.\n',
    'docs/parts/_greeting.mdx': 'Hello, {props.name}! ![Bed](../bed.png)\n',
    'docs/tabs.mdx': md(`
import Tabs from '@theme/Tabs';
import TabItem from '@theme/TabItem';

# Tabs

1. Install it:

   <Tabs values={[{label: 'On Linux', value: 'linux'}]}>
       <TabItem value="linux">

           '''sh
           if true; then
               sow <Tabs>
           fi
           '''

       </TabItem>
       <TabItem value="mac" label="macOS">Open it.</TabItem>
   </Tabs>

2. Done.

'''mdx-code-block
<Tabs>
<TabItem value="hidden">
'''

From a block.

'''mdx-code-block
</TabItem>
</Tabs>
'''
`),
    'docs/boxes.md': md(`
:::tip[Soak **them**]
Overnight.
:::

::::note Outer
:::harvest Soon
Inner.
::::

<Admonition type="danger" title="Slugs">
  They eat *everything*.
</Admonition>

<details>
  <summary>About ´beans´</summary>
  <div>
    - Broad
    - Runner

    Both *climb*.
  </div>
</details>

{/* A note */} Water them *daily*.

:::warning
Never closed.
`),
    'docs/code.mdx': md(`
import CodeBlock from '@theme/CodeBlock'
import Sow from '!!raw-loader!@site/examples/sow.js'

<CodeBlock language="js" title="sow.js">{Sow}</CodeBlock>

<CodeBlock language="py">
{´for bean in row:

    sow(bean)´}
</CodeBlock>

'''js
dig()
// highlight-next-line
sow()
// highlight-start
water()
wait()
// highlight-end
harvest()
'''

'''sh npm2yarn
npm install --save-dev seeds
'''
import Tabs from '@theme/Tabs'
`),
    'docs/values.mdx': md(`
---
title: Values
---
import useBaseUrl from '@docusaurus/useBaseUrl'
import ThemedImage from '@theme/ThemedImage'
import Link from '@docusaurus/Link'
import Plot from '@site/src/components/Plot'
import Frost from './_frost.mdx'
import Greeting from './parts/_greeting.mdx'

export const rows = ['beans', 'peas']
export const Count = () => <b>{rows.length}</b>

{/* A note for authors */}
<!-- An older note -->

## Rows {#my-rows}

{frontMatter.title} of %RELEASE%: {rows.length} rows, {window.innerWidth} wide, 1 < 2, ´{code}´ and $\\frac{a}{b}$ :seedling:

<ul>{rows.map((row) => <li key={row}>{row}</li>)}</ul>

<span className="big" style={{ fontSize: 20, opacity: 0.5 }} />

<img src={require('./bed.png').default} alt="Bed" />

<ThemedImage alt="Sky" sources={{ light: useBaseUrl('img/day.png'), dark: useBaseUrl('/img/night.png') }} />

![Day](@site/static/img/day.png) <Link to="tabs">Tabs</Link> [Raw](pathname:///img/night.png)

<Plot title="North bed" rows={3}>
    Faces **south**.
</Plot>

Sow <Count /> rows in {0,1} beds.

<Frost />

<Greeting name="Ada" />
`),
  })
  const textsIn = (page, name, within = 'prose') =>
    elementsIn(site.outputs[`docs/${page}/index.html`], name, within).map(({ text }) => text.trim())

  it('makes containers of tabs, however deep their content is indented', () => {
    expect(site.files['_docs/tabs.md']).toContain('   ```sh\n   if true; then\n       sow <Tabs>\n   fi\n   ```\n')
    expect(site.files['_docs/tabs.md']).toMatch(/^# Tabs\n/)
    const labels = elementsIn(site.outputs['docs/tabs/index.html'], 'p').filter((p) => p.class === 'hyde-tab-label')
    expect(labels.map(({ text }) => text)).toEqual(['On Linux', 'macOS', 'hidden'])
    expect(textsIn('tabs', 'ol')).toHaveLength(1)
  })

  it('keeps admonitions as they are, and mends those that Hyde would not read', () => {
    expect(site.files['_docs/boxes.md']).toContain(':::tip[Soak **them**]\n')
    const boxes = elementsIn(site.outputs['docs/boxes/index.html'], 'blockquote').map((box) => box.class)
    expect(boxes.map((names) => names.replace('callout callout-', ''))).toEqual([
      'tip',
      'note',
      'info harvest',
      'danger',
      'warning',
    ])
    expect(site.outputs['docs/boxes/index.html']).not.toContain(':::')
  })

  it('reads Markdown right inside HTML', () => {
    expect(site.outputs['docs/boxes/index.html']).toContain('<summary>About <code>beans</code></summary>')
    expect(textsIn('boxes', 'li')).toEqual(['Broad', 'Runner'])
    expect(textsIn('boxes', 'em')).toEqual(['everything', 'climb', 'daily'])
    expect(textsIn('boxes', 'pre')).toEqual([])
  })

  it('includes the file that a code block imported, and fences the code that it held', () => {
    expect(site.files['_docs/code.md']).toMatch(/^<<< \S+sow\.js title="sow\.js"$/m)
    expect(textsIn('code', 'pre').slice(0, 2)).toEqual(['sow("beans")', 'for bean in row:\n\n    sow(bean)'])
  })

  it('marks the lines that magic comments marked', () => {
    const lines = elementsIn(site.outputs['docs/code/index.html'], 'span').filter((span) =>
      /highlighted/.test(span.class),
    )
    expect(lines.map(({ text }) => text.trim())).toEqual(['sow()', 'water()', 'wait()'])
    expect(textsIn('code', 'pre')[2]).toBe('dig()\nsow()\nwater()\nwait()\nharvest()')
  })

  it('drops an import right below a code block', () => {
    expect(site.files['_docs/code.md']).not.toContain('import ')
  })

  it('gives an npm2yarn command for each package manager', () => {
    expect(textsIn('code', 'pre').slice(3)).toEqual([
      'npm install --save-dev seeds',
      'yarn add --dev seeds',
      'pnpm add --save-dev seeds',
    ])
  })

  it('puts values in the place of expressions, and keeps the others as comments', () => {
    const text = site.files['_docs/values.md']
    expect(text).toContain(
      'Values of 4.2: 2 rows, <!-- hyde-import: {window.innerWidth} --> wide, 1 < 2, `{code}` and $\\frac{a}{b}$ 🌱',
    )
    expect(text).toContain('<!-- A note for authors -->\n<!-- An older note -->\n\n## Rows {#my-rows}\n')
    expect(textsIn('values', 'li')).toEqual(['beans', 'peas'])
    expect(site.findings).toContainEqual(
      expect.stringMatching(/^content \S*values\.mdx?:\d+ .*\[\{window\.innerWidth\}\]/),
    )
  })

  it('writes the attributes of JSX as HTML', () => {
    expect(site.files['_docs/values.md']).toContain('<span class="big" style="font-size: 20px; opacity: 0.5"></span>')
  })

  it('finds images and links in all the forms that Docusaurus has', () => {
    const page = 'docs/values/index.html'
    expect(imagesIn(site.outputs, page)).toEqual([
      'docs/bed.png',
      'img/day.png',
      'img/night.png',
      'img/day.png',
      'docs/bed.png',
    ])
    expect(linksIn(site.outputs, page)).toEqual(['docs/tabs/', 'img/night.png'])
  })

  it("makes a container of a site's own component", () => {
    expect(site.files['_docs/values.md']).toContain('::: plot {title="North bed" rows="3"}\nFaces **south**.\n:::')
    expect(site.files['resources/views/blocks/plot.edge']).toContain('src/components/Plot/index.tsx')
  })

  it('writes out a component within a line, and leaves braces that were meant as text', () => {
    expect(site.files['_docs/values.md']).toContain('Sow <b>2</b> rows in {0,1} beds.')
  })

  it('includes a partial, and writes out one that takes props', () => {
    expect(site.files['_docs/values.md']).toContain('<!-- @include: ./_frost.md -->\n\nHello, Ada! ![Bed](bed.png)')
    expect(textsIn('values', 'strong')).toContain('frost')
  })
})

describe('MDX of Docusaurus 2', () => {
  const site = importedOnce({
    'package.json': '{ "dependencies": { "@docusaurus/core": "^2.4.1" } }',
    'docusaurus.config.js': "module.exports = { title: 'Seeds', presets: [['@docusaurus/preset-classic', {}]] }",
    'docs/old.md': md(`
Use {braces}, List<String>, <br> and <https://example.org>.

    indented <Code />

<Tabs defaultValue="a"
  values={[
    { label: 'First', value: 'a' },

  ]}><TabItem value="a">

Sow {early} or {}.


</TabItem></Tabs>

:::success Done
Yes.
:::
`),
  })

  it('takes what later versions refuse, and leaves braces and indented code alone', () => {
    const html = site.outputs['docs/old/index.html']
    expect(elementsIn(html, 'p', 'prose').map(({ text }) => text)).toEqual([
      'Use {braces}, List<String>,  and https://example.org.',
      'First',
      'Sow {early} or {}.',
      'Done',
      'Yes.',
    ])
    expect(elementsIn(html, 'pre').map(({ text }) => text.trim())).toEqual(['indented <Code />'])
    expect(html).toContain('callout-tip')
  })
})
