import { cpSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { crc32 } from 'node:zlib'
import fc from 'fast-check'
import sharp from 'sharp'
import { describe, expect, test } from 'vitest'
import { COLOURS, colourAt, distance, halves, imageSite, photo } from './pictures.ts'

const { red, green, blue } = COLOURS

async function show(name, bytes, images = {}) {
  const built = await imageSite({ '_pages/index.md': `![](/_media/${name})`, [`_media/${name}`]: await bytes }).build({
    images,
  })
  expect(built.errors).toEqual([])
  const [tag] = built.tags()
  return { ...built, tag, copies: built.copiesOf(tag) }
}

function withChunk(png, name, data) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)])
  chunk.writeUInt32BE(data.length)
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4)
  return Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)])
}

test('a photo with orientation 6 is upright in every copy, and its tag has the upright ratio', async () => {
  const turned = halves(400, 200).withMetadata({ orientation: 6 }).jpeg().toBuffer()
  const { tag, copies } = await show('a.jpg', turned, { widths: [100, 400] })

  expect([tag.width, tag.height]).toEqual(['200', '400'])
  expect(copies.map(({ width }) => width)).toEqual([100, 200])
  for (const { width, bytes } of copies) {
    expect(await sharp(bytes).metadata()).toMatchObject({ width, height: width * 2, autoOrient: { width } })
    expect(distance(await colourAt(bytes, 0.5, 0.2), red)).toBeLessThan(8)
    expect(distance(await colourAt(bytes, 0.5, 0.8), blue)).toBeLessThan(8)
  }
})

test('a 900-pixel image with widths 640 and 1280 gives 640 and 900', async () => {
  const { copies } = await show('a.jpg', photo(900, 90), { widths: [640, 1280] })

  expect(copies.map(({ width }) => width)).toEqual([640, 900])
})

test("each w is the file's true width, whatever the shape and the orientation", async () => {
  const side = fc.integer({ min: 1, max: 500 })
  const shapes = fc.sample(fc.tuple(side, side, fc.integer({ min: 1, max: 8 })), { seed: 15, numRuns: 20 })
  const all = [...shapes, [3000, 1, 1], [1, 3000, 1], [3000, 1, 6]]
  const files = { '_pages/index.md': all.map((_, index) => `![](/_media/${index}.jpg)`).join('\n') }
  for (const [index, [width, height, orientation]] of all.entries())
    files[`_media/${index}.jpg`] = await halves(width, height).withMetadata({ orientation }).jpeg().toBuffer()
  const built = await imageSite(files).build({ images: { widths: [33, 250] } })

  expect(built.tags()).toHaveLength(all.length)
  for (const [index, tag] of built.tags().entries()) {
    const [width, height, orientation] = all[index]
    expect([+tag.width, +tag.height]).toEqual(orientation > 4 ? [height, width] : [width, height])
    expect(built.copiesOf(tag).at(-1).width).toBe(Math.min(250, +tag.width))
    for (const copy of built.copiesOf(tag)) expect((await sharp(copy.bytes).metadata()).width).toBe(copy.width)
  }
})

test('an image 17,000 pixels tall builds, and stands in for the copies that WebP cannot hold', async () => {
  const tall = await halves(60, 17_000).png().toBuffer()
  const { tag, copies, outputs, warnings } = await show('a.png', tall, { widths: [30, 400], avif: true })

  expect(copies.map(({ path, width }) => [path.split('.').at(-1), width])).toEqual([
    ['webp', 30],
    ['png', 60],
  ])
  expect([tag.height, warnings]).toEqual(['17000', []])
  expect(outputs['index.html']).not.toContain('<picture')
  expect((await show('a.png', tall)).tag).toEqual({
    src: 'media/a.png',
    alt: '',
    width: '60',
    height: '17000',
    'data-responsive': '',
  })
})

describe('animations', () => {
  const frames = (colours) => Promise.all(colours.map((colour) => halves(80, 40, [colour, colour]).png().toBuffer()))

  test.each([
    ['gif', 0],
    ['gif', 2],
    ['webp', 0],
  ])('a %s of three frames with loop %i keeps them, their times and its loop', async (format, loop) => {
    const joined = sharp(await frames([red, green, blue]), { join: { animated: true } })
    const animation = joined.toFormat(format, { loop, delay: [100, 200, 300] }).toBuffer()
    const { tag, copies, outputs } = await show(`a.${format}`, animation, { widths: [40, 400], avif: true })

    expect([tag.width, tag.height, copies.length]).toEqual(['80', '40', 2])
    expect(outputs['index.html']).not.toContain('.avif')
    for (const { width, bytes } of copies) {
      expect(await sharp(bytes).metadata()).toMatchObject({
        width,
        height: width / 2,
        pages: 3,
        loop,
        delay: [100, 200, 300],
      })
      expect(distance(await colourAt(bytes, 0.5, 0.5, { page: 1 }), green)).toBeLessThan(8)
    }
  })

  test('an animated PNG gets its size and no copies, which would stand still', async () => {
    const [png] = await frames([red])
    const { tag } = await show('a.png', withChunk(png, 'acTL', Buffer.from([0, 0, 0, 1, 0, 0, 0, 0])))

    expect([tag.width, tag.srcset]).toEqual(['80', undefined])
  })
})

describe('colours', () => {
  test.each([
    ['Display P3', (image) => image.withIccProfile('p3').jpeg({ quality: 95 }), 6],
    ['CMYK', (image) => image.withIccProfile('cmyk').jpeg({ quality: 95 }), 6],
    ['16 bits', (image) => image.toColourspace('rgb16').png(), 3],
    ['16 bits with a profile', (image) => image.toColourspace('rgb16').withIccProfile('p3').png(), 6],
    ['a palette', (image) => image.png({ palette: true }), 1],
    ['grey', (image) => image.toColourspace('b-w').jpeg(), 3],
    ['AVIF', (image) => image.avif({ lossless: true }), 6],
    ['TIFF', (image) => image.tiff({ compression: 'lzw' }), 6],
  ])('a copy of an image in %s looks like it', async (_, save, tolerance) => {
    const source = await save(
      halves(64, 32, [
        [200, 90, 60],
        [70, 140, 190],
      ]),
    ).toBuffer()
    const { copies } = await show('a.png', source)

    for (const x of [0.2, 0.8])
      expect(distance(await colourAt(copies[0].bytes, x, 0.5), await colourAt(source, x, 0.5))).toBeLessThanOrEqual(
        tolerance,
      )
  })

  test('a red that sRGB cannot show keeps its profile and its values', async () => {
    const { icc } = await sharp(await halves(2, 2).withIccProfile('p3').png().toBuffer()).metadata()
    const plain = await halves(64, 32, [[255, 0, 0], blue])
      .jpeg({ quality: 100 })
      .toBuffer()
    const header = Buffer.from('\xff\xe2..ICC_PROFILE\0\x01\x01', 'latin1')
    header.writeUInt16BE(icc.length + 16, 2)
    const { copies } = await show('a.jpg', Buffer.concat([plain.subarray(0, 2), header, icc, plain.subarray(2)]))

    expect((await sharp(copies[0].bytes).metadata()).icc).toEqual(icc)
    expect(distance(await colourAt(copies[0].bytes, 0.2, 0.5, { ignoreIcc: true }), [255, 0, 0])).toBeLessThan(6)
  })

  test('what is transparent stays so', async () => {
    const { copies } = await show('a.png', halves(64, 32).ensureAlpha(0.25).png().toBuffer())

    expect(distance(await colourAt(copies[0].bytes, 0.2, 0.5), [...red, 64])).toBeLessThan(3)
  })
})

describe('bad images', async () => {
  const noise = sharp({
    create: { width: 300, height: 200, channels: 3, background: 'grey', noise: { type: 'gaussian', sigma: 30 } },
  })
  const [jpeg, png] = [await noise.clone().jpeg().toBuffer(), await noise.clone().png().toBuffer()]

  test.each([
    ['an empty file', Buffer.alloc(0)],
    ['a pointer of Git LFS', Buffer.from('version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n')],
    ['half a JPEG', jpeg.subarray(0, jpeg.length / 2)],
    ['a PNG with a hole', Buffer.from(png).fill(0, 50_000, 60_000)],
  ])('%s is a warning that names it and its page, in the next build too', async (_, bytes) => {
    const site = imageSite({
      '_pages/about.md': '![](/_media/bad.jpg)\n![](/_media/good.jpg)',
      '_media/bad.jpg': bytes,
      '_media/good.jpg': jpeg,
    })

    for (const built of [await site.build(), await site.build()]) {
      expect(built.warnings).toMatchObject([
        { file: '_media/bad.jpg', message: expect.stringMatching(/cannot be read .* _pages\/about\.md/) },
      ])
      expect(built.tags('about.html').map((tag) => Object.keys(tag).length > 2)).toEqual([false, true])
    }
    expect(site.read('media/bad.jpg')).toEqual(bytes)
  })

  test('an image past the pixel limit is refused by its header alone', async () => {
    const claims = Buffer.from(png)
    for (const at of [16, 20]) claims.writeUInt32BE(50_000, at)
    claims.writeUInt32BE(crc32(claims.subarray(12, 29)), 29)

    expect((await show('a.png', claims)).warnings).toMatchObject([
      {
        file: '_media/a.png',
        message: expect.stringContaining('2500 megapixels, more than the limit of 120, so _pages/index.md'),
      },
    ])
    expect((await show('a.png', png, { maxPixels: 59_999 })).resized).toEqual([])
    expect((await show('a.png', png, { maxPixels: 60_000 })).resized).toHaveLength(1)
  })
})

describe('the cache', async () => {
  const files = {
    '_pages/a.md': '![](/_media/a.jpg)',
    '_posts/trip/index.md': '![](b.jpg)',
    '_media/a.jpg': await photo(500, 50),
    '_posts/trip/b.jpg': await photo(50, 50),
  }
  const counting = async (site, config = {}) => {
    let made = 0
    const built = await site.build(config, { onDerived: () => made++ })
    return Object.assign(built, { made })
  }
  const timesIn = (site) => site.cached().map((name) => statSync(join(site.root, '.hyde/cache/derived', name)).mtimeMs)

  test('a second build encodes nothing, nor does a clone in another folder with .hyde restored', async () => {
    const site = imageSite(files)
    const [first, second] = [await counting(site), await counting(site)]
    const clone = imageSite(files)
    cpSync(join(site.root, '.hyde'), join(clone.root, '.hyde'), { recursive: true })
    const before = timesIn(clone)

    expect([first.made, second.made, second.written]).toEqual([3, 0, []])
    expect((await clone.build()).outputs).toEqual(first.outputs)
    expect(timesIn(clone)).toEqual(before)
  })

  test('a copy that no page uses leaves the output and the cache, while a skipped page keeps its own', async () => {
    const site = imageSite(files)
    await site.build()
    site.write({ '_pages/a.md': 'No picture.' })
    const built = await counting(site)

    expect(built.removed).toEqual([expect.stringContaining('/a-400-'), expect.stringContaining('/a-500-')])
    expect([built.made, built.resized, site.cached()]).toEqual([
      0,
      [expect.stringContaining('/b-50-')],
      [expect.stringContaining(' b-50-')],
    ])
  })

  test('other pixels of the same size and time, or another quality, give other addresses and bytes', async () => {
    const [one, two] = await Promise.all(
      [red, green].map((colour) => halves(20, 20, [colour, colour]).tiff({ compression: 'none' }).toBuffer()),
    )
    const site = imageSite({ '_pages/index.md': '![](/_media/a.tif)', '_media/a.tif': one })
    const path = join(site.root, '_media/a.tif')
    const copyOf = (built) => built.copiesOf(built.tags()[0])[0]
    utimesSync(path, 1000, 1000)
    const first = copyOf(await site.build())
    writeFileSync(path, two)
    utimesSync(path, 1000, 1000)
    const second = copyOf(await site.build())
    const third = copyOf(await site.build({ images: { quality: 5 } }))

    expect(new Set([first, second, third].map(({ path }) => path)).size).toBe(3)
    expect(distance(await colourAt(second.bytes, 0.5, 0.5), green)).toBeLessThan(8)
    expect(third.bytes).not.toEqual(second.bytes)
  })

  test('a damaged cache and a damaged output are mended, and a build without the cache is the same', async () => {
    const site = imageSite(files)
    const first = await site.build()
    const bytes = first.resized.map(site.read)
    for (const name of site.cached()) writeFileSync(join(site.root, '.hyde/cache/derived', name), 'damaged')
    for (const path of first.resized) writeFileSync(join(site.root, '_site', path), 'damaged')
    await site.build()

    expect(first.resized.map(site.read)).toEqual(bytes)
    expect(readFileSync(join(site.root, '.hyde/cache/derived', site.cached()[0]), 'latin1')).toMatch(/^RIFF/)
    expect(Object.entries((await imageSite(files).build({}, { cache: false })).outputs)).toEqual(
      Object.entries(first.outputs),
    )
  })
})
