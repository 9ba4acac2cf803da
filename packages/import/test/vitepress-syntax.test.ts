import { expect, test } from 'vitest'
import { importedOnce } from './support/import.ts'

const fenced = (info, code) => `\`\`\`${info}\n${code}\n\`\`\``

/** What each test is about, the old text, and the new one. */
const CASES = [
  ['a container that Hyde has stays as typed', ':::tip Soak *first*\nText\n:::'],
  ['a container that is never closed ends with the page', '::: tip\nText', '::: tip\nText\n:::'],
  ['an indented end closes its container', '::: tip\n- a\n  :::\n\nb', '::: tip\n- a\n:::\n\nb'],
  ['one fence may end two containers', ':::: info\n::: tip\na\n::::', ':::: info\n::: tip\na\n:::\n::::'],
  ['a container of a plugin gets a view', '::: demo Beans\na\n:::', '::: demo {title="Beans"}\na\n:::'],
  ['a container in a comment is none', '<!--\n::: tip\na\n:::-->\n\nb'],
  [
    'a component with content keeps its arguments',
    '<Plot size="2">\n\na\n\n</Plot>',
    '::: plot {size="2"}\n\na\n\n:::',
  ],
  [
    'a component adds no text to a heading',
    '## Soil <More href="/" />',
    '## Soil<span class="more" data-href="/"></span>',
  ],
  ['v-pre keeps its braces', '::: v-pre\n{{ a }}\n:::\n\n<b v-pre>{{ b }}</b>', '{{ a }}\n\n<b>{{ b }}</b>'],
  [
    'tabs become containers',
    '::: tabs key:os\n== A\na\n== B\nb\n:::',
    '::: tabs\n::: tab A\na\n:::\n::: tab B\nb\n:::\n:::',
  ],
  ['an alert keeps its title', '> [!DANGER] Frost\n> Cover them.', '> [!CAUTION]\n> **Frost**\n>\n> Cover them.'],
  ['the contents mark goes, and emoji are written out', '[[toc]]\n\n:tada: `:tada:`', '🎉 `:tada:`'],
  ['code is left alone', fenced('md', '::: demo\n{{ 1 + 1 }} <Card /> [[toc]]')],
  ['a block marked for Vue is filled in', fenced('js-vue', 'a = {{ 1 + 1 }}'), fenced('js', 'a = 2')],
  [
    'what Twoslash hid is taken out',
    fenced('ts twoslash', 'let a\n// ---cut---\na = 1\n// ---cut-start---\nb\n// ---cut-end---'),
    fenced('ts', 'a = 1'),
  ],
  ['a formula keeps its braces', '$x^{{2}}$'],
  ['front matter is filled in', '---\nsize: 2*3\n---\n{{ $frontmatter.size }}', '---\nsize: 2*3\n---\n2\\*3'],
  ['an unknown value is kept as a comment', 'At {{ clock.now }}.', 'At <!-- hyde-import: {{ clock.now }} -->.'],
  [
    'loops, conditions and bindings are written out',
    `<ul>\n  <li v-for="(n, i) in ['a', 'b']" :id="n"><b v-if="i">{{ n }}</b><i v-else>first</i></li>\n</ul>`,
    '<ul>\n  <li id="a"><i>first</i></li>\n  <li id="b"><b>b</b></li>\n</ul>',
  ],
  [
    'a data loader gives its data',
    `<script setup>\nimport { data } from './count.data.js'\n</script>\n\n{{ data }} beds`,
    '3 beds',
  ],
  ['a hidden element leaves no blank line', '<div>\n  <p v-if="false">a</p>\n</div>', '<div>\n</div>'],
  ['an element that closes itself gets an end', '<div class="gap" />', '<div class="gap"></div>'],
  ['a badge stays', '## Sow <Badge type="tip" text="new" />'],
  ["a site's own badge becomes Hyde's", '## Sow <Since>2.1</Since>', '## Sow <Badge type="info" text="2.1+" />'],
  [
    'a component becomes a container',
    '<ClientOnly>\n  <SeedCard :count="1 + 1" />\n</ClientOnly>',
    '::: seed-card {count="2"} :::',
  ],
  ['a plain style stays', '<style scoped>\n.a { color: red }\n</style>', '<style>\n.a { color: red }\n</style>'],
  [
    'a style for the old theme is a comment',
    '<style>.vp-doc {}</style>',
    '<!-- hyde-import: <style>.vp-doc {}</style> -->',
  ],
  ['a section is copied in by its heading', '<!--@include: ./parts/long.md#two-->', 'Second'],
  [
    'an include amid code is copied in',
    fenced('js', '// Start\n<!--@include: @/code/a.js{2,2}-->'),
    fenced('js', '// Start\nsow()'),
  ],
]

const site = importedOnce({
  '.vitepress/config.js': "export default { srcExclude: ['parts/**'], markdown: { math: true } }",
  '.vitepress/theme/Since.vue': '<template>\n  <Badge type="info"><slot />+</Badge>\n</template>',
  ...Object.fromEntries(CASES.map(([, old], index) => [`case${index}.md`, `${old}\n`])),
  'count.data.js': 'export default { load: () => 1 + 2 }',
  'code/a.js': '// region sow\nsow()\n// endregion\nreap()\n',
  'parts/long.md': '## One\nFirst\n## Two\nSecond\n## Three\nThird\n',
  'parts/warning.md': '::: warning\nMind the frost :snowflake:\n',
  '.env': 'TOKEN=secret',
  'includes.md': [
    '<!--@include: @/parts/warning.md-->',
    '::: code-group\n<<< @/code/a.js#sow\n:::',
    fenced('js', '<!--@include: ./code/a.js{4,}-->'),
    fenced('sh', 'cat\n<!--@include: ./.env-->'),
  ].join('\n\n'),
  'team.md': `---
layout: page
---
<script setup>
import { ref } from 'vue'
const year = ref(2020)
const members = [{ name: 'Ada', title: 'Gardener', links: [{ icon: 'github', link: 'https://github.com/ada' }] }]
</script>

<VPTeamPage>
  <VPTeamPageTitle>
    <template #title>Our team</template>
    <template #lead>
      Digging since {{ year }}.
    </template>
  </VPTeamPageTitle>
  <VPTeamMembers :members="members" />
</VPTeamPage>`,
  'grid.md': '<div>\n  <div>\n    <SeedCard>\n      <p>Beans</p>\n    </SeedCard>\n    <p>Peas</p>\n  </div>\n</div>',
})

test.each(CASES.map(([name, old, converted = old], index) => [name, index, converted]))('%s', (_, index, converted) => {
  expect(site.files[`_docs/case${index}.md`].trim()).toBe(converted)
})

test('includes and snippets stay includes, and never bring in .env', () => {
  const html = site.outputs['includes.html']
  expect(site.files['_docs/includes.md']).toMatch(
    /@include: .*warning\.md.*<<< .*a\.js#L2-L2 \[a\.js\].*<<< .*a\.js#L4-/s,
  )
  expect(html).toMatch(/Mind the frost ❄.*sow.*reap/s)
  expect(JSON.stringify([site.files, site.outputs])).not.toContain('TOKEN=secret')
})

test('a team page has its heading, its lead and a card for each member', () => {
  expect(site.outputs['team.html']).toMatch(
    /<h1[^>]*>Our team.*<p>Digging since 2020\.<\/p>.*Ada.*Gardener.*github\.com\/ada/s,
  )
  expect(site.findings).toContainEqual(expect.stringMatching(/^content team\.md:4 This Vue script does not run/))
})

test('indented HTML around a component does not turn into code', () => {
  expect(site.outputs['grid.html']).toMatch(/class="seed-card">\s*<p>Beans<\/p>.*<p>Peas<\/p>/s)
})

test('the build has nothing to warn of', () => {
  expect(site.findings.filter((finding) => finding.includes('The build warns'))).toEqual([])
})
