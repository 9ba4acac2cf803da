import { describe, expect, test } from 'vitest'
import { importedOnce } from './support/import.ts'

type Case = [blade: string, html: string]

const TRANSLATED: Record<string, Case> = {
  'an echo escapes, and a raw one does not': ["{{ '<b>' }} {!! '<b>' !!} {{ $none ?? '<' }}", '&lt;b&gt; <b> &lt;'],
  'what Blade leaves alone stays text': [
    '@{{ vue }} a@example.org @@if @verbatim{{ $x }} {{{ y @endverbatim\n@let(x = 1)\n@media (width: 1px) {}',
    '{{ vue }} a@example.org @if {{ $x }} {{{ y @let(x = 1) @media (width: 1px) {}',
  ],
  'brackets in strings and comments need not be balanced': [
    "@php($a = ':) }')\n{{-- { --}}@if($a !== '(')\n{{ $a . '{' }}\n@endif",
    ':) }{',
  ],
  'joined strings never make code': ["@php($n = 1)\n{{ '$' . '{6 * 7}' . $n . '`' }}", '$\x7b6 * 7}1`'],
  'printed strings never make Edge': [
    "{{ '{' }}{{ '{ 6 * 7 }' }}}\n{{ '@ev' }}{{ 'al(6 * 7)' }}\n{{ \"a\\r@eval(6 * 7)\" }}",
    '{{ 6 * 7 }} @eval(6 * 7) a @eval(6 * 7)',
  ],
  'a name from a string never makes code': ["[{{ implode(compact('6 * 7')) }}]", '[]'],
  'a key that is worked out reaches only entries': [
    "@php($a = ['b' => 1])\n@foreach(['b', 'constructor'] as $key)[{{ $a[$key] ?? '' }}{{ array_column([$a], $key)[0] ?? '' }}]@endforeach",
    '[11][]',
  ],
  'a condition may stand within a word': [
    '@php($n = 2)\n<i class="a @if($n > 1) b @endif">[@if($n){{ $n }}@else-@endif]</i>',
    '<i class="a b ">[2]</i>',
  ],
  'an empty array is false, and a missing value is null': [
    '@php($list = [])\n@if($list) a @elseif(isset($nope)) b @elseif($nope === null && empty($list)) c @endif',
    'c',
  ],
  'a switch falls through to its break': [
    '@switch(1 + 1) @case(1) one @break @case(2) @case(3) few @break @default many @endswitch',
    'few',
  ],
  'a loop knows its turn and its keys': [
    "@foreach(['a' => 1, 'b' => 2] as $key => $n) {{ $loop->iteration }}{{ $key }}{{ $n }}{{ $loop->last ? '.' : ',' }}@endforeach",
    '1a1, 2b2.',
  ],
  'a loop can be left': [
    '@for($i = 1; $i <= 9; $i++) @continue($i == 2) {{ $i }} @if($i >= 4) @break @endif , @endfor',
    '1 , 3 , 4',
  ],
  'an empty loop shows its other branch': ['@forelse([] as $x) {{ $x }} @empty nothing @endforelse', 'nothing'],
  'a variable outlives its block': [
    `@php
    $names = [];
    foreach (['b', 'a'] as $name) { $names[] = ucfirst($name); $last = $name; }
    usort($names, fn ($x, $y) => strcmp($x, $y));
    if ($last === 'a') { $note = 'ends'; }
@endphp
{{ implode('+', $names) }} {{ $last }} {{ $note }}`,
    'A+B a ends',
  ],
  'a variable of a condition does not trouble a later include': [
    "@if(Site::name())\n@php($inner = 1)\n{{ $inner }}\n@endif\n@include('parts.plain')",
    '1 plain',
  ],
  "a variable may have a name of JavaScript's or of Node's": [
    "@php($class = 'a')\n{{ $class }}{{ $process ?? '-' }}{{ $excerpt ?? '-' }}",
    'a--',
  ],
  'operators work as in PHP': [
    "{{ '1' + 2 }} {{ 'n' . 1 + 2 }} {{ 0 ?: 'zero' }} {{ match (2) { 1 => 'a', 2, 3 => 'b' } }} [{{ 1 > 2 }}] {{ ($a ?? 0) || 1 ? 'y' : 'n' }}",
    '3 n3 zero b [] y',
  ],
  "PHP's functions have equals": [
    "{{ sprintf('%s-%02d', strtoupper('a'), 7) }} {{ Str::slug('Größe Ä') }} {{ preg_replace('/(a)+/i', '[$1]', 'bAab') }} {{ trim('/a/', '/') }} {{ count(['a' => 1]) }} {{ str('a-b')->after('-')->upper() }}",
    'A-07 groe-a b[a]b a 1 B',
  ],
  'a function may be passed by its name': ["{{ implode('+', array_map('trim', explode(',', 'a , b'))) }}", 'a+b'],
  'posts have their dates, authors and front matter': [
    `@foreach(MarkdownPost::getLatestPosts()->filter(fn ($post) => $post->matter('stars') > 1) as $post)
<a href="{{ $post->getRoute() }}">{{ $post->title }}</a> {{ $post->date->format('jS M Y') }} {{ $post->author->name ?? 'nobody' }}
@endforeach`,
    '<a href="posts/beans.html">Beans</a> 2nd Mar 2024 nobody',
  ],
  "a site's own config and data files are read": [
    "@php($words = include resource_path('words.php'))\n{{ config('shop.items')[0]['name'] }} {{ config('shop.none', 'usual') }} {{ $words['hello'] }}",
    'Spade usual Hallo',
  ],
  'a missing route or file does not stop the build': [
    "[{{ Routes::get('gone') }}] {{ Hyde::asset('gone.png') }} {{ Asset::get($file ?? 'x.png') }}",
    '[] media/gone.png x.png',
  ],
  'an include sees the variables around it and those it is given': [
    "@php($who = 'Ada')\n@include('parts.greeting', ['word' => 'Hi'])\n@includeWhen(true, 'parts.plain')\n@includeIf('parts.gone')",
    'Hi Ada plain',
  ],
  'a component gets props, attributes and slots': [
    `@php($n = 2)
<x-plant.card class="wide" plant-name="Bean {{ $n }}" :count="$n + 1" data-id="7">
    <x-slot:footer><b>End</b></x-slot:footer>
    Text
</x-plant.card>`,
    '<div class="card wide" data-id="7">Bean 2 3 green Text <b>End</b></div>',
  ],
  'classes and JSON are printed': [
    "<i @class(['a', 'b' => $page->title, 'c' => false]) x-data=\"@js(['it' => \"o'k\"])\">@json(['a' => [1]])</i>",
    `<i class="a b" x-data="{'it':'o\\x27k'}">{"a":[1]}</i>`,
  ],
  'sections and stacks pass through two layouts': [
    "@extends('layouts.inner')\n@php($tone = 'warm')\n@section('title', 'A & B')\n@section('body')\nBody\n@push('notes') note @endpush\n@endsection",
    'A &amp; B | warm | <p> Body </p> | usual | note',
  ],
}

const KEPT: Record<string, Case> = {
  'an unknown call, and all that is made of it': [
    '@php($stats = \\App\\Stats::load())\nbefore {{ $stats->total }} @foreach($stats->rows as $row) {{ $row }} @endforeach after',
    'before after',
  ],
  'a condition, whose other branch is shown': ['@if(auth()->check()) in @else out @endif', 'out'],
  'one side of a choice': ["{{ gethostname() ?? 'here' }}", 'here'],
  'a view that is missing': ["a\n@include('gone')\n<x-gone>b</x-gone>", 'a b'],
  "a package's directive": ["a @svg('leaf') b", 'a b'],
  'a syntax error': ['a {{ $b-> }} @php if ( { @endphp c', 'a c'],
  'a way to secrets or to the machine': [
    "a {{ file_get_contents(base_path('.env')) }} {{ $page->title['constructor'] }} {{ `id` }} {{ $_ENV['HOME'] }}",
    'a',
  ],
}

const CASES = Object.entries({ ...TRANSLATED, ...KEPT })
const fileOf = (name: string): string => `case-${CASES.findIndex(([each]) => each === name)}`

describe('Blade', () => {
  const site = importedOnce({
    'config/hyde.php': "<?php return ['name' => 'Garden'];",
    'config/shop.php': "<?php return ['items' => [['name' => 'Spade']], 'token' => 'unused-value'];",
    '.env': 'KEY=very-secret',
    '_posts/beans.md': '---\ndate: 2024-03-02\nstars: 5\n---\n# Beans',
    '_posts/peas.md': '# Peas',
    'resources/words.php': "<?php return ['hello' => 'Hallo'];",
    'resources/views/parts/plain.blade.php': ' plain',
    'resources/views/parts/greeting.blade.php': '{{ $word }} {{ $who }}',
    'resources/views/components/plant/card.blade.php': `@props(['plantName', 'count', 'colour' => 'green'])
<div {{ $attributes->merge(['class' => 'card']) }}>{{ $plantName }} {{ $count }} {{ $colour }} {{ $slot }} {{ $footer }}</div>`,
    'resources/views/layouts/outer.blade.php':
      "@yield('title') | {{ $tone }} | @yield('content') | @yield('aside', 'usual') |\n @stack('notes')",
    'resources/views/layouts/inner.blade.php':
      "@extends('layouts.outer')\n@section('content')\n<p> @yield('body') </p>\n@endsection",
    ...Object.fromEntries(CASES.map(([name, [blade]]) => [`_pages/${fileOf(name)}.blade.php`, blade])),
  })
  const shown = (name: string): string => site.outputs[`${fileOf(name)}.html`].replace(/\s+/g, ' ').trim()
  const findingsOf = (name: string): string[] =>
    site.findings.filter((finding: string) => finding.includes(`_pages/${fileOf(name)}.`))

  test.each(Object.entries(TRANSLATED))('%s', (name, [, html]) => {
    expect(shown(name)).toBe(html)
    expect(findingsOf(name)).toEqual([])
  })

  test.each(Object.entries(KEPT))('is kept as a comment for %s', (name, [, html]) => {
    expect(shown(name)).toBe(html)
    expect(site.files[`_pages/${fileOf(name)}.edge`]).toContain('{{-- hyde-import: ')
    expect(findingsOf(name)[0]).toMatch(/^content _pages\/case-\d+\.blade\.php:\d /)
  })

  test('a loss is reported once, and keeps the original', () => {
    const name = 'an unknown call, and all that is made of it'
    expect(findingsOf(name)).toHaveLength(1)
    expect(site.files[`_pages/${fileOf(name)}.edge`]).toContain('{{-- hyde-import: $stats = \\App\\Stats::load() --}}')
  })

  test('only the values that views use go into the config', () => {
    expect(JSON.stringify(site.files)).not.toMatch(/very-secret|unused-value/)
  })
})
