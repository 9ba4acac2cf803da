import { join } from 'node:path'
import { Collection, compareNaturally, FrontMatter, MarkdownPost } from '@hyde/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { linkPackages } from '../../../test/support/packages.ts'
import { REPOSITORY, run, temporarySite } from '../../../test/support/run.ts'

const list = (...values) => Collection.of(values)
const keyed = (object) => Collection.keyed(Object.entries(object))
const dateOf = (date) => new MarkdownPost({ identifier: 'a', matter: { date } }).date
const plain = (value) => JSON.parse(JSON.stringify(value))
const keysOf = (collection) => collection.keys().join('')
const check = (property) => fc.assert(property, { seed: 1, numRuns: 300 })

const books = keyed({
  a: { title: 'Emma', price: 12, shelf: { room: 'den' }, tags: ['old', 'novel'], lent: true },
  b: { title: 'dune', price: '9', shelf: { room: 'hall' }, tags: ['novel'], lent: false },
  c: { title: 'Ulysses', price: 30, shelf: { room: 'den' }, tags: [], lent: null },
  d: { title: 'Beloved', price: 12 },
})
const five = list(1, 2, 3, 4, 5)

describe('reading', () => {
  test('iterating gives values, and entries() gives keys too', () => {
    expect([...keyed({ a: 1, b: 2 })]).toEqual([1, 2])
    expect([...list('x').entries()]).toEqual([[0, 'x']])
  })

  test('all() and toJSON() keep the shape, and toArray() is always a list', () => {
    expect([five.all(), five.skip(3).toJSON()]).toEqual([
      [1, 2, 3, 4, 5],
      [4, 5],
    ])
    expect([keyed({ a: 1 }).all(), keyed({ a: 1 }).toArray()]).toEqual([{ a: 1 }, [1]])
    expect(JSON.stringify(keyed({ a: list(1), b: keyed({}) }))).toBe('{"a":[1],"b":{}}')
  })

  test('keys that look like numbers keep their order, and are found either way', () => {
    const years = list({ year: 2024 }, { year: 2019 }).keyBy('year')
    expect(years.keys().all()).toEqual(['2024', '2019'])
    expect([years.get(2019), five.get('1')]).toEqual([{ year: 2019 }, 2])
  })

  test('get() falls back only where the key is absent, and calls a function to do so', () => {
    const held = keyed({ a: null })
    expect([held.get('a', 1), held.get('b', 1), held.get('b', () => 2), held.get('b')]).toEqual([null, 1, 2, undefined])
  })

  test('has() wants every key and hasAny() one', () => {
    expect([books.has('a'), books.has(['a', 'z']), books.hasAny(['a', 'z']), books.hasAny('z')]).toEqual([
      true,
      false,
      true,
      false,
    ])
    expect([five.has(''), books.has('constructor')]).toEqual([false, false])
  })

  test('a collection knows its size', () => {
    expect([five.count(), five.length, five.isEmpty(), five.isNotEmpty(), list().isEmpty()]).toEqual([
      5,
      5,
      false,
      true,
      true,
    ])
  })

  test('first() and last() take a test and a fallback', () => {
    expect([five.first(), five.first((n) => n > 2), five.first((n) => n > 9, 0), list().first()]).toEqual([
      1,
      3,
      0,
      undefined,
    ])
    expect([five.last(), five.last((n) => n < 3), list().last(null, 0)]).toEqual([5, 2, 0])
  })

  test('firstWhere() and firstOrFail() take the arguments of where()', () => {
    const titles = [books.firstWhere('price', 9), books.firstWhere('price', '>', 12), books.firstOrFail('lent')]
    expect(titles.map(({ title }) => title)).toEqual(['dune', 'Ulysses', 'Emma'])
    expect([books.firstWhere('price', 1), list(0).firstOrFail()]).toEqual([undefined, 0])
    expect(() => books.firstOrFail('price', 1)).toThrow('No item of the collection matches.')
  })

  test('contains() takes a value, a test or a condition', () => {
    expect([five.contains('1'), five.contains((n) => n > 4), books.contains('price', '>=', 30)]).toEqual([
      true,
      true,
      true,
    ])
    expect([five.contains(6), books.contains('title', 'Dune'), five.doesntContain(1)]).toEqual([false, false, false])
  })

  test('every() holds for an empty collection', () => {
    expect([five.every((n) => n < 5), books.every('price', '>', 5), list().every(() => false)]).toEqual([
      false,
      true,
      true,
    ])
  })

  test('search() gives a key, and before() and after() give neighbours', () => {
    expect([five.search(1), books.search((book) => book.price > 20), five.search(9)]).toEqual([0, 'c', undefined])
    expect([five.before(3), five.after((n) => n > 3), five.reverse().after(3)]).toEqual([2, 5, 2])
    expect([five.before(1), five.after(5), five.after(9)]).toEqual([undefined, undefined, undefined])
  })

  test('each() stops at false and returns the collection', () => {
    const seen = []
    expect(books.each((_, key) => seen.push(key) < 2)).toBe(books)
    expect(seen).toEqual(['a', 'b'])
  })
})

describe('picking keeps keys', () => {
  test.each([
    ['where', ['price', 12], 'ad'],
    ['where', ['price', '=', 9], 'b'],
    ['where', ['price', '==', '12'], 'ad'],
    ['where', ['price', '===', 9], ''],
    ['where', ['price', '!=', 9], 'acd'],
    ['where', ['price', '<>', 12], 'bc'],
    ['where', ['price', '!==', 9], 'abcd'],
    ['where', ['price', '<', 12], 'b'],
    ['where', ['price', '<=', 12], 'abd'],
    ['where', ['price', '>', '12'], 'c'],
    ['where', ['price', '>=', 12], 'acd'],
    ['where', ['shelf.room', 'den'], 'ac'],
    ['where', ['shelf.room', '!=', 'den'], 'bd'],
    ['where', ['shelf.room', '<', 'z'], 'abc'],
    ['where', ['shelf', { room: 'hall' }], 'b'],
    ['where', ['shelf', '[object Object]'], ''],
    ['where', ['lent'], 'a'],
    ['where', ['tags'], 'ab'],
    ['where', ['lent', false], 'bcd'],
    ['where', [(book) => book.title.length, 4], 'ab'],
    ['whereIn', ['price', [9, 30]], 'bc'],
    ['whereIn', ['price', list(12)], 'ad'],
    ['whereIn', ['title', 'Emma'], 'a'],
    ['whereNotIn', ['shelf.room', ['den']], 'bd'],
    ['whereNull', ['lent'], 'cd'],
    ['whereNotNull', ['lent'], 'ab'],
    ['whereBetween', ['price', [9, 12]], 'abd'],
    ['whereNotBetween', ['price', [10, 12]], 'bc'],
    ['whereNotBetween', ['shelf.room', ['a', 'e']], 'b'],
    ['filter', [(_, key) => key > 'b'], 'cd'],
    ['reject', [(book) => book.lent], 'bcd'],
    ['only', [['c', 'a', 'z']], 'ac'],
    ['only', ['b'], 'b'],
    ['except', [['a', 'z']], 'bcd'],
    ['unique', ['price'], 'abc'],
    ['unique', ['shelf'], 'abd'],
    ['take', [2], 'ab'],
    ['take', [-1], 'd'],
    ['take', [0], ''],
    ['skip', [3], 'd'],
    ['slice', [1], 'bcd'],
    ['slice', [1, 2], 'bc'],
    ['slice', [-3, 1], 'b'],
    ['slice', [1, -1], 'bc'],
    ['forPage', [1, 3], 'abc'],
    ['forPage', [2, 3], 'd'],
    ['forPage', [3, 3], ''],
    ['takeWhile', [(book) => book.price < 20], 'ab'],
    ['takeUntil', [(book) => book.price > 99], 'abcd'],
    ['skipWhile', [(book) => book.price < 20], 'cd'],
    ['skipUntil', [(book) => book.price > 99], ''],
    ['reverse', [], 'dcba'],
    ['sortBy', ['price'], 'badc'],
    ['sortBy', ['price', 'desc'], 'cadb'],
    ['sortBy', ['title'], 'dbac'],
    ['sortBy', ['shelf.room'], 'dacb'],
    ['sortBy', [(book, key) => book.tags?.length ?? key], 'cbad'],
    ['sortBy', [[['price', 'desc'], 'title']], 'cdab'],
    ['sortBy', [[(x, y) => y.price - x.price, (book) => book.title]], 'cdab'],
    ['sortByDesc', ['price'], 'cadb'],
    ['sort', [(x, y) => x.title.length - y.title.length], 'abcd'],
    ['sortKeysDesc', [], 'dcba'],
  ])('%s(...%j) gives the keys %j', (method, args, keys) => {
    expect(keysOf(books[method](...args))).toBe(keys)
  })

  test('filter() without a test drops what Laravel calls empty', () => {
    const mixed = list(1, null, undefined, false, '', 0, [], 'a', {})
    expect([mixed.filter().all(), keysOf(mixed.filter()), keysOf(mixed.reject())]).toEqual([
      [1, 'a', {}],
      '078',
      '123456',
    ])
  })

  test('values() numbers a list anew', () => {
    expect([five.skip(3).get(0), five.skip(3).values().get(0)]).toEqual([undefined, 4])
  })

  test('partition() gives those that pass, then the rest', () => {
    expect(books.partition('price', '>', 10).map(keysOf)).toEqual(['acd', 'b'])
    expect(five.partition((n) => n % 2).map(plain)).toEqual([
      [1, 3, 5],
      [2, 4],
    ])
  })

  test('diff(), intersect() and whereInstanceOf() look at the items themselves', () => {
    expect([keysOf(five.diff([2, '4'])), keysOf(five.intersect([5, 1, 9]))]).toEqual(['024', '04'])
    expect(keysOf(list({}, new FrontMatter(), 1).whereInstanceOf(FrontMatter))).toBe('1')
  })

  test('unique() compares data by value, and objects with only private state by identity', () => {
    class Sealed {
      readonly #name
      constructor(name) {
        this.#name = name
      }
      toString() {
        return this.#name
      }
    }
    const one = new Sealed('one')
    expect(list(1, '1', 'a', [1], [1], null, undefined).unique().all()).toEqual([1, 'a', [1], null])
    expect(list(one, new Sealed('two'), one).unique().join()).toBe('onetwo')
    expect(list(one).contains('one')).toBe(true)
  })

  test('chunk() cuts by size and split() by number', () => {
    expect(books.chunk(3).map(keysOf).all()).toEqual(['abc', 'd'])
    expect(plain(five.split(3))).toEqual([[1, 2], [3, 4], [5]])
    expect([five.chunk(0), five.split(0), list().chunk(2), list().split(2)].map(plain)).toEqual([[], [], [], []])
    expect([five.chunk(Infinity).count(), five.chunk(2.5).count(), five.split(9).count()]).toEqual([1, 3, 5])
  })
})

describe('order', () => {
  test('missing values come first, then numbers, then text as people count', () => {
    const sorted = [null, -1, '1.5', 2, '10', 'a2', 'A10', 'b']
    expect(list('b', '10', 'A10', 2, null, 'a2', '1.5', -1).sort().all()).toEqual(sorted)
    expect(
      list(...sorted)
        .sortDesc()
        .all(),
    ).toEqual(sorted.toReversed())
    expect(keyed({ x10: 1, x9: 1 }).sortKeys().keys().all()).toEqual(['x9', 'x10'])
  })

  test('dates sort by time, whether they are text or objects', () => {
    const dates = [new Date('2024-03-01T09:30Z'), '2024-03-01T10:00+02:00', '2024-03-01 9:00', dateOf('Feb 2, 2024')]
    expect(keysOf(list(...dates).sort())).toBe('3120')
  })

  test.each([
    ['text', (date) => date],
    ['a Date', (date) => new Date(date)],
    ['a page date', dateOf],
  ])('a date as %s compares with whole and partial dates', (_, make) => {
    const events = list('2023-12-31', '2024-03-01', '2024-11-05').map((date) => ({ date: make(date) }))
    expect(keysOf(events.where('date', '2024-03-01'))).toBe('1')
    expect(keysOf(events.where('date', new Date('2024-03-01')))).toBe('1')
    expect(keysOf(events.where('date', '<=', '2024-03-01'))).toBe('01')
    expect(keysOf(events.where('date', '>', new Date('2024-03-01')))).toBe('2')
    expect(keysOf(events.whereBetween('date', ['2024', '2024-06']))).toBe('1')
  })

  test('a date object compares with a timestamp', () => {
    expect(keysOf(list(new Date(5), dateOf('2024-03-01')).where((date) => date, '>', 1000))).toBe('1')
  })

  test('two times of one day are not equal', () => {
    expect(list(dateOf('2024-03-01 9:00')).contains(dateOf('2024-03-01 10:00'))).toBe(false)
  })
})

describe('transforming', () => {
  test('map() keeps keys, and mapWithKeys() takes pairs or objects', () => {
    expect(
      keyed({ a: 1 })
        .map((n, key) => key + n)
        .all(),
    ).toEqual({ a: 'a1' })
    expect(
      books
        .take(2)
        .mapWithKeys((book) => [book.title, book.price])
        .all(),
    ).toEqual({ Emma: 12, dune: '9' })
    expect(
      list(1)
        .mapWithKeys((n) => ({ x: n, y: n }))
        .all(),
    ).toEqual({ x: 1, y: 1 })
  })

  test('flatMap() and collapse() open one level, and flatten() all', () => {
    expect(books.flatMap((book) => book.tags ?? []).all()).toEqual(['old', 'novel', 'novel'])
    expect(
      list([1, [2]], list(3))
        .collapse()
        .all(),
    ).toEqual([1, [2], 3])
    const nested = keyed({ a: 1, b: [{ c: 2 }, list([3])] })
    expect([nested.flatten().all(), plain(nested.flatten(1))]).toEqual([
      [1, 2, 3],
      [1, { c: 2 }, [[3]]],
    ])
  })

  test('pluck() gives a list, or keys it by a second field, where the last of a key wins', () => {
    expect(books.pluck('shelf.room').all()).toEqual(['den', 'hall', 'den', undefined])
    expect(books.pluck('title', 'price').all()).toEqual({ 12: 'Beloved', 9: 'dune', 30: 'Ulysses' })
  })

  test('a dot path reads lists, wildcards and keys that hold dots, but nothing inherited', () => {
    const read = (item, path) => list(item).pluck(path).first()
    expect([read({ a: ['x', 'y'] }, 'a.1'), read(['x'], 0)]).toEqual(['y', 'x'])
    expect(read({ a: [{ b: 1 }, { b: 2 }] }, 'a.*.b')).toEqual([1, 2])
    expect(read({ a: [{ b: [{ c: 1 }] }, {}, { b: [{ c: 2 }] }] }, 'a.*.b.*.c')).toEqual([1, 2])
    expect(read({ matter: new FrontMatter({ 'a.b': 1, a: { b: 2 } }) }, 'matter.a.b')).toBe(1)
    expect([read({}, 'constructor'), read({}, '__proto__'), read(null, 'a')]).toEqual([undefined, undefined, undefined])
  })

  test('groupBy() puts an item in the group of each of its values', () => {
    const titles = (groups) => groups.map((group) => group.implode('title', '+')).all()
    expect(titles(books.groupBy('shelf.room'))).toEqual({ den: 'Emma+Ulysses', hall: 'dune', '': 'Beloved' })
    expect(titles(books.take(3).groupBy('tags'))).toEqual({ old: 'Emma', novel: 'Emma+dune' })
    expect([false, true].map((keep) => keysOf(books.groupBy('price', keep).get(12)))).toEqual(['01', 'ad'])
  })

  test('a Date as a key does not depend on the time zone', () => {
    expect(keysOf(list(new Date(0)).countBy())).toBe('1970-01-01T00:00:00.000Z')
  })

  test('keyBy() keeps the last item of a key, and countBy() counts', () => {
    expect(books.keyBy('price').get(12).title).toBe('Beloved')
    expect(list('a', 'b', 'a').countBy().all()).toEqual({ a: 2, b: 1 })
    expect(books.countBy((book) => book.price > 10).all()).toEqual({ true: 3, false: 1 })
  })

  test('merge() overwrites text keys and appends list items, and concat() always appends', () => {
    expect(keyed({ a: 1, b: 2 }).merge({ a: 3, c: 4 }).all()).toEqual({ a: 3, b: 2, c: 4 })
    expect(five.skip(4).merge(list(6)).merge([7]).all()).toEqual([5, 6, 7])
    expect(keyed({ a: 1 }).merge([2]).all()).toEqual({ a: 1, 0: 2 })
    expect(
      keyed({ a: 1 })
        .concat(keyed({ a: 2 }))
        .all(),
    ).toEqual([1, 2])
  })

  test('pipe() and when() keep a chain going', () => {
    const two = (items) => items.take(2)
    expect([five.pipe(two).count(), five.when(1, two).count(), five.when([], two).count()]).toEqual([2, 2, 5])
    expect(five.when(false, two, () => 'other')).toBe('other')
  })
})

describe('reducing', () => {
  test('reduce() starts from null unless it is given a start', () => {
    expect(five.reduce((carry, n) => carry + n)).toBe(15)
    expect([books.reduce((carry, _, key) => carry + key, '>'), list().reduce(() => 1)]).toEqual(['>abcd', null])
  })

  test('statistics read numeric text and skip missing values', () => {
    expect(['sum', 'avg', 'average', 'median', 'min', 'max'].map((name) => books[name]('price'))).toEqual([
      63,
      15.75,
      15.75,
      12,
      '9',
      30,
    ])
    expect(['sum', 'avg', 'median', 'min', 'max'].map((name) => list(10, null, 1, 4)[name]())).toEqual([
      15, 5, 4, 1, 10,
    ])
    expect(['sum', 'avg', 'median', 'min', 'max'].map((name) => list()[name]())).toEqual([
      0,
      undefined,
      undefined,
      undefined,
      undefined,
    ])
    expect(list(1, 2).median()).toBe(1.5)
  })

  test('join() takes a last glue, and implode() a field', () => {
    expect([0, 1, 2, 3].map((count) => five.take(count).join(', ', ' and '))).toEqual([
      '',
      '1',
      '1 and 2',
      '1, 2 and 3',
    ])
    expect([five.join('-', ''), five.implode('-'), books.take(2).implode('title', '/')]).toEqual([
      '1-2-3-4-5',
      '1-2-3-4-5',
      'Emma/dune',
    ])
  })
})

test.each([
  [() => books.where('price', '=>', 1), '"=>" is not a comparison operator.'],
  [() => books.sortBy([['price', 'down']]), '"down" is not a sort direction.'],
  [() => books.groupBy(['price', 'title']), 'no dot path and no function'],
  [() => books.sum('title'), '"title" of the item "a" is not a number.'],
  [() => list(1, '1,5').avg(), 'The value of the item "1" is not a number.'],
])('a wrong call is an error and no wrong answer: %#', (call, message) => {
  expect(call).toThrow(expect.objectContaining({ name: 'HydeError', message: expect.stringContaining(message) }))
})

describe('properties', () => {
  const name = fc.string({ unit: fc.constantFrom(...'0019aAbB-./ éİ'), maxLength: 6 })
  const day = fc.date({ min: new Date('2023-12-30'), max: new Date('2024-01-02'), noInvalidDate: true })
  const value = fc.oneof(
    name,
    day,
    day.map((date) => date.toISOString().slice(0, 10)),
    fc.double(),
    fc.integer({ min: 0, max: 3 }),
    fc.constantFrom(null, undefined, true, '2024', '2024-01', 1.8e12, new Date(Number.NaN), Object.create(null), [1]),
  )
  const rows = fc.array(fc.record({ k: value }), { maxLength: 12 })
  const before = (a, b) => list({ k: b }, { k: a }).sortBy('k').keys().first() === 1

  test('natural order is a total order', () => {
    check(
      fc.property(fc.array(name, { maxLength: 10 }), (names) => {
        const sorted = [...new Set(names)].sort(compareNaturally)
        for (const [i, a] of sorted.entries()) {
          for (const [j, b] of sorted.entries()) expect(Math.sign(compareNaturally(a, b))).toBe(Math.sign(i - j))
        }
      }),
    )
  })

  test('natural order agrees with arithmetic, for numbers of any length', () => {
    const number = fc.bigInt({ min: 0n, max: 10n ** 30n })
    check(fc.property(number, number, (a, b) => compareNaturally(`f${a}.md`, `f${b}.md`) < 0 === a < b))
  })

  test('any mix of values has one order, and ties keep their places in both directions', () => {
    check(
      fc.property(rows, fc.boolean(), (items, descending) => {
        const sorted = [...Collection.of(items)[descending ? 'sortByDesc' : 'sortBy']('k').entries()]
        expect(sorted.map(([key]) => key).sort((a, b) => a - b)).toEqual([...items.keys()])
        for (const [position, [i, a]] of sorted.entries()) {
          for (const [j, b] of sorted.slice(position + 1)) {
            const [low, high] = descending ? [b.k, a.k] : [a.k, b.k]
            expect(before(high, low)).toBe(false)
            if (!before(low, high)) expect(i).toBeLessThan(j)
          }
        }
      }),
    )
  })

  test('chunks, splits, pages and partitions lose nothing', () => {
    check(
      fc.property(fc.array(fc.integer()), fc.integer({ min: 1, max: 7 }), (items, size) => {
        const all = Collection.of(items)
        const pages = Collection.of(items.keys()).map((index) => all.forPage(index + 1, size))
        for (const parts of [all.chunk(size), all.split(size), pages]) expect(parts.collapse().all()).toEqual(items)
        const [even, odd] = all.partition((n) => n % 2 === 0)
        expect([...even.entries(), ...odd.entries()].sort((a, b) => a[0] - b[0])).toEqual([...items.entries()])
      }),
    )
  })

  test('no method changes a collection or its items', () => {
    const calls = {
      'all toArray toJSON entries keys values count isEmpty isNotEmpty first last reverse sort sortDesc': [],
      'sortKeys sortKeysDesc flatten collapse': [],
      'get has hasAny only except take skip slice chunk split search before after': [1],
      'pluck where whereNull whereNotNull firstWhere every unique sortBy sortByDesc groupBy keyBy countBy': ['n'],
      'partition sum avg average median min max join': ['n'],
      'map flatMap mapWithKeys filter reject each reduce contains doesntContain pipe firstOrFail': [
        (item) => [1, item],
      ],
      'takeWhile takeUntil skipWhile skipUntil': [(item) => item.n > 0],
      'whereIn whereNotIn whereBetween whereNotBetween': ['n', [0, 5]],
      'merge concat diff intersect': [[{ n: 1 }]],
      forPage: [1, 2],
      implode: ['n', ','],
      whereInstanceOf: [Object],
      when: [true, (items) => items.reverse()],
    }
    const called = Object.entries(calls).flatMap(([names, args]) => names.split(' ').map((method) => [method, args]))
    const members = []
    for (let layer = Collection.prototype; layer !== Object.prototype; layer = Object.getPrototypeOf(layer)) {
      members.push(...Object.getOwnPropertyNames(layer))
    }
    const inner = ['constructor', 'length', 'withItems', 'ownKey', 'matcher', 'finder']
    expect(called.map(([method]) => method).sort()).toEqual(members.filter((key) => !inner.includes(key)).sort())

    check(
      fc.property(fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 1 }), (numbers) => {
        const collection = Collection.of(numbers.map((n) => Object.freeze({ n })))
        for (const [method, args] of called) {
          const result = collection[method](...args)
          if (Array.isArray(result)) result.length = 0
        }
        expect([...collection.entries()]).toEqual(numbers.map((n, index) => [index, { n }]))
      }),
    )
  })
})

test('types follow dot paths, callbacks and guards', async () => {
  const site = temporarySite({
    'types.ts': `
      import { Collection, type HydePage, MarkdownPost } from '@hyde/core'
      type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
      declare function is<Wanted>(): <Got>(value: Got, ...proof: Same<Got, Wanted> extends true ? [] : [never]) => void
      interface Book { title: string; price: number | null; shelf?: { room: string } | null; by: { name: string }[] }
      declare const books: Collection<Book, string>
      declare const pages: Collection<HydePage, string>

      is<string[]>()(books.pluck('title').all())
      is<(string | undefined)[]>()(books.pluck('shelf.room').all())
      is<(string | undefined)[]>()(books.pluck('by.0.name').all())
      is<string[][]>()(books.pluck('by.*.name').all())
      is<unknown[]>()(books.pluck('no.such').all())
      is<Record<string, number>>()(books.pluck((book) => book.title.length, 'title').all())
      is<Record<string, string>>()(books.map((book, key) => key + book.title).all())
      is<Record<string, number>>()(books.mapWithKeys((book) => [book.title, 1 + 1]).all())
      is<string[]>()(books.flatMap((book) => book.by.map(({ name }) => name)).all())
      is<{ name: string }[]>()(books.pluck('by').collapse().all())
      is<number[]>()(books.pluck('price').filter().all())
      is<number[]>()(books.pluck('price').whereNotNull().all())
      is<number | undefined>()(books.max('price'))
      is<number>()(books.reduce((total, book) => total + book.by.length, 0))
      is<Book | undefined>()(books.sortBy([(a, b) => a.by.length - b.by.length, ['title', 'desc']]).first())
      is<Book | undefined>()(books.sortByDesc((book) => book.title).groupBy('title').first()?.first())
      is<Book | 0>()(books.get('a', 0 as const))
      is<Book>()(books.when(true, (all) => all.take(1)).firstOrFail())
      is<MarkdownPost[]>()(pages.whereInstanceOf(MarkdownPost).toArray())
      is<MarkdownPost | undefined>()(pages.first((page) => page instanceof MarkdownPost))
      export const wider: Collection<HydePage> = MarkdownPost.all()
      // @ts-expect-error
      books.where('price', '=>', 1)
      // @ts-expect-error
      is<number[]>()(books.pluck('title').all())
    `,
  })
  linkPackages(site, [])
  const flags = '--noEmit --strict --skipLibCheck --module nodenext --target es2023 types.ts'.split(' ')
  const tsc = join(REPOSITORY, 'node_modules/typescript/bin/tsc')
  expect(await run(process.execPath, [tsc, ...flags], { cwd: site.root })).toMatchObject({ stdout: '', code: 0 })
})
