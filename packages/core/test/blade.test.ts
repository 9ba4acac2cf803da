import { buildSite } from '@hyde/core/testing'
import { load } from 'cheerio'
import fc from 'fast-check'
import { beforeEach, describe, expect, test } from 'vitest'
import { boot, mustBuild, withMatter } from './support/sites.ts'

describe('Blade in an Edge file', () => {
  test.each([
    ["@extends('layouts.app')", 'layout: page'],
    ["@section('content')", "@slot('name')"],
    ['@section', "@slot('name')"],
    ['  @endsection', '@end'],
    ['@foreach ($a as $b)', '@each(item in items)'],
    ["<title>@yield('title')</title>", '$slots'],
    ['@php', '@let'],
    ['<script>show(@json($posts))</script>', 'js.stringify'],
    ['<a @if($on) class="on" @endif>', 'a line of its own'],
    ['<h1>{{ $title }}</h1>', '{{ title }}'],
    ['<h1>{{ $page->title }}</h1>', '{{ page.title }}'],
    ["{{ Routes::get('a') }}", "{{ Routes.get('a') }}"],
    ['{!! $content !!}', '{{{ content }}}'],
    ['@if($draft)\n@endif', '@if(draft)'],
  ])('%j is reported with its line, and the way to say it', async (typed, spelling) => {
    const { warnings } = await buildSite({ '_pages/a.edge': withMatter('title: A', `<p>Text</p>\n${typed}`) })
    expect(warnings).toMatchObject([{ file: '_pages/a.edge', line: 5, hint: expect.stringContaining(spelling) }])
  })

  test('is reported once in a view that many pages use', async () => {
    const page = withMatter('layout: old')
    const files = { '_pages/a.md': page, '_pages/b.md': page, 'resources/views/old.edge': "\n@yield('content')" }
    expect((await mustBuild(files)).warnings).toMatchObject([{ file: 'resources/views/old.edge', line: 2 }])
  })

  test.each([
    'Write to me@section.io, me@endfor.org or @php on the forum (see @show).',
    '<style>\n@media (width > 1px) { a { color: red } }\n@for (a) {}\n</style>',
    '@media (width > 1px)',
    '<pre><code>@foreach($a as $b)\n  {{ $b }} {{ $b->c }} {!! $d !!}\n@endforeach</code></pre>',
    "<p>Use <code>@extends('app')</code>.</p>",
    "<!-- @section('old') -->",
    '<button @click="$dispatch(1)">It costs $title</button>',
  ])('%j stays text, without a word', async (text) => {
    const { outputs, warnings } = await mustBuild({ '_pages/a.edge': text })
    expect([load(outputs['a.html']).html(), warnings]).toEqual([load(text).html(), []])
  })

  test.each([
    ["{{-- @extends('a') {{ $b }} --}}a", 'a'],
    ['@{{ $title }}', '{{ $title }}'],
    ["{{ '$title a->b' }}", '$title a-&gt;b'],
    ['@let($total = 2)\n{{ $total }}<code>{{ $total }}</code>', '2<code>2</code>'],
    ["{{ Object.keys({ $schema: 'a' }) }}", '$schema'],
    ["<code>{{ 'a::b'.replace(/a::/, '') }}</code>", '<code>b</code>'],
    ['{{ [1].map(($n) => $n + 1) }}', '2'],
    ["@section({ name: 'a' })\nb\n@endsection", 'a b'],
  ])('%j is Edge', async (source, html) => {
    const section = "{{ $props.get('name') }} {{{ await $slots.main() }}}"
    const site = await mustBuild({ '_pages/a.edge': source, 'resources/views/components/section.edge': section })
    expect([site.outputs['a.html'].trim(), site.warnings]).toEqual([html, []])
  })
})

describe("Edge's helpers", () => {
  const VIEWS = {
    attrs: '<a {{ $props.toAttrs() }}></a>',
    only: "<a {{ $props.only(['title', 'class']).toAttrs() }}></a>",
    except: "<a {{ $props.except(['a']).toAttrs() }}></a>",
    merged: '<a {{ $props.except(["title"]).mergeIf(true, { title }).mergeUnless(false, {}).toAttrs() }}></a>',
    html: '<a {{ html.attrs($props.all()) }}></a>',
    braces: `<a title="{{ title }}" class='{{ html.classNames([title]) }}'></a>`,
    escape: '<a title="{{{ html.escape(title) }}}" class="{{ js.stringify(title) }}"></a>',
    others: '<p>{{ inspect({ [title]: title }) }}{{ nl2br(title) }}{{ truncate(title, 9) }}{{ excerpt(title, 9) }}</p>',
    script: '<script>{{{ js.stringify(title) }}};{{{ scriptJson(title) }}}</script><hr>',
    classes: "<a {{ $props.merge({ class: 'button' }).toAttrs() }}></a>",
  }
  const files = Object.entries(VIEWS).map(([name, view]) => [`resources/views/${name}.edge`, view])
  const site = {}
  beforeEach(async () => {
    site.views = (await boot(Object.fromEntries(files))).views
  })
  const render = (view, props) =>
    site.views.renderSource({ source: '@!component(view, props)', file: 'a.edge' }, { view, props })

  test("keep users' text as text", async () => {
    const signs = fc.constantFrom('"', "'", '<b>', '</script>', '<!--', '&amp;', ' onload=', '>', 'a', '`')
    const staysText = async (parts) => {
      const title = `a${parts.join('')}`
      const open = async (view) => load(await render(view, { title, class: [{ [title]: true }] }))
      for (const view of ['attrs', 'only', 'except', 'merged', 'html', 'braces', 'escape']) {
        const elements = [...(await open(view))('body *')].map(({ name, attribs }) => ({ name, ...attribs }))
        expect(elements, view).toEqual([{ name: 'a', title, class: expect.any(String) }])
      }
      expect((await open('others'))('b, [onload]')).toHaveLength(0)
      expect([...(await open('script'))('head *, body *')].map(({ name }) => name)).toEqual(['script', 'hr'])
    }
    await fc.assert(fc.asyncProperty(fc.array(signs, { maxLength: 6 }), staysText), { seed: 3, numRuns: 60 })
  })

  test("$props.toAttrs() keeps Edge's spellings, and drops a name that is none", async () => {
    const props = { tabIndex: 1, hidden: true, alt: '', rel: ['a"', 'b'], x: { data: '"', 'a b': 1 }, 'a onload': 'b' }
    expect(await render('attrs', props)).toBe('<a tabindex="1" hidden rel="a&quot; b" x-data="&quot;"></a>')
    expect(await render('classes', { class: 'wide' })).toBe('<a class="button wide"></a>')
  })
})
