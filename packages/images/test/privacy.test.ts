import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliCompressSync } from 'node:zlib'
import { HydeExtension } from '@hyde/core'
import ImagesExtension from '@hyde/images'
import fc from 'fast-check'
import sharp from 'sharp'
import { describe, expect, test } from 'vitest'
import { temporarySite } from '../../../test/support/run.ts'
import {
  animation,
  box,
  bytesOf,
  chunk,
  EXIFTOOL,
  exiftool,
  insert,
  lookOf,
  picture,
  published,
  SECRET,
  segment,
  tagsIn,
  withPosition,
} from './tagged.ts'

const AFTER_PNG_HEADER = 33
const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF><rdf:Description exif:GPSLatitude="${SECRET}"/></rdf:RDF></x:xmpmeta>`

const build = (site, config = {}, extensions = []) =>
  site.build({ extensions: [ImagesExtension, ...extensions], config })

/** Publishes files from `_media`, and gives the bytes of each. */
async function publish(files, images = {}) {
  const site = temporarySite(
    Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`_media/${name}`, bytes])),
  )
  const { errors, warnings } = await build(site, { images })
  expect(errors).toEqual([])
  return {
    warnings,
    output: Object.fromEntries(Object.keys(files).map((name) => [name, published(site, `media/${name}`)])),
  }
}

const eachFormat = async (make) =>
  Object.fromEntries(
    await Promise.all(
      ['jpeg', 'png', 'webp', 'avif', 'tiff', 'gif'].map(async (format) => [
        `a.${format}`,
        await make().toFormat(format).toBuffer(),
      ]),
    ),
  )

describe.skipIf(!EXIFTOOL)('as ExifTool sees it', () => {
  const isPrivate = ([name, value]) => /GPS|Serial|Thumbnail/.test(name) || `${value}`.includes(SECRET)

  test('no file of a site holds the position of its photo: not the original, the Open Graph image or a copy', async () => {
    const photo = await withPosition(picture(900, 600)).jpeg().toBuffer()
    class WithAsset extends HydeExtension {
      register(kernel) {
        kernel.addAsset('theirs.jpg', { contents: photo })
      }
    }
    const site = temporarySite({
      '_posts/walk/index.md': '---\nimage: cover.jpg\n---\n![A hill](hill.jpg)\n\n[In full](linked.jpg)',
      ...Object.fromEntries(
        [
          '_media/cover.jpg',
          '_media/unused.JPG',
          '_static/old/a.jpg',
          '_posts/walk/hill.jpg',
          '_posts/walk/linked.jpg',
        ].map((path) => [path, photo]),
      ),
    })
    expect(tagsIn(join(site.root, '_media'))['cover.jpg']).toHaveProperty(['GPS:GPSLatitude'])

    const { outputs, warnings } = await build(site, { url: 'https://example.org' }, [WithAsset])
    expect(warnings).toEqual([])
    expect(outputs['posts/walk/index.html']).toMatch(
      /og:image" content="https:\/\/example.org\/media\/cover.jpg.*src="hill.jpg"/s,
    )
    const images = Object.entries(tagsIn(join(site.root, '_site'))).filter(([path]) => /\.(jpg|webp)$/i.test(path))
    expect(images.filter(([path]) => /jpg$/i.test(path))).toHaveLength(6)
    expect(images.some(([path]) => path.startsWith('media/resized/'))).toBe(true)
    expect(images.flatMap(([, tags]) => Object.entries(tags).filter(isPrivate))).toEqual([])
    expect(Object.keys(outputs).filter((path) => outputs[path].includes(SECRET))).toEqual([])
    expect(readFileSync(join(site.root, '_media/cover.jpg')).equals(photo)).toBe(true)
  })

  test('each format loses what is private, keeps its look and its credits, and then has nothing more to lose', async () => {
    const files = await eachFormat(() => picture().withIccProfile('p3'))
    files['moving.gif'] = await animation()
    files['moving.webp'] = await sharp(files['moving.gif'], { animated: true }).webp().toBuffer()
    files['cmyk.jpeg'] = await picture().toColourspace('cmyk').jpeg().toBuffer()
    const site = temporarySite({ 'thumbnail.jpg': await picture(8, 8).jpeg().toBuffer() })
    for (const [name, bytes] of Object.entries(files)) site.write({ [`_media/${name}`]: bytes })
    const secrets = ['EXIF:Model', 'EXIF:SerialNumber', 'EXIF:GPSMapDatum', 'XMP:City', 'IPTC:City', 'Comment']
    const credits = ['EXIF:Artist', 'EXIF:Copyright', 'XMP:Creator', 'XMP:Rights', 'IPTC:By-line']
    exiftool(
      ...secrets.map((name) => `-${name}=${SECRET}`),
      ...credits.map((name) => `-${name}=Salt & <Pepper>`),
      ...['-EXIF:GPSLatitude=51.5', '-XMP:GPSLatitude=51.5', '-EXIF:Orientation#=6', '-overwrite_original'],
      // This is more than one segment of a JPEG holds, so it becomes extended XMP.
      `-XMP:Description=${SECRET.repeat(9000)}`,
      join(site.root, '_media'),
    )
    exiftool(
      `-ThumbnailImage<=${join(site.root, 'thumbnail.jpg')}`,
      '-overwrite_original',
      join(site.root, '_media/a.jpeg'),
    )

    expect(await build(site)).toMatchObject({ errors: [], warnings: [] })
    const [before, after] = ['_media', '_site/media'].map((folder) => tagsIn(join(site.root, folder)))
    const creditsOf = (tags) =>
      Object.keys(tags)
        .filter((name) => tags[name] === 'Salt & <Pepper>')
        .sort()
    const cleaned = {}
    for (const name of Object.keys(files)) {
      cleaned[name] = published(site, `media/${name}`)
      expect(Object.keys(before[name]).join(), name).toContain('GPSLatitude')
      expect(Object.entries(after[name]).filter(isPrivate), name).toEqual([])
      expect(cleaned[name].includes(SECRET), name).toBe(false)
      expect(after[name]['ExifTool:Warning'], name).toBeUndefined()
      expect(creditsOf(before[name]), name).not.toEqual([])
      // PNG has no place for IPTC, so ExifTool writes one of ImageMagick's raw profiles, which go as a whole.
      const wanted = creditsOf(before[name]).filter((tag) => name !== 'a.png' || !tag.startsWith('IPTC'))
      expect(creditsOf(after[name]), name).toEqual(wanted)
      expect(await lookOf(cleaned[name]), name).toEqual(await lookOf(readFileSync(join(site.root, '_media', name))))
    }
    expect(await lookOf(cleaned['a.jpeg'])).toMatchObject({ orientation: 6, icc: expect.any(Buffer) })
    expect(await lookOf(cleaned['moving.gif'])).toMatchObject({ pages: 3, loop: 5 })
    expect((await publish(cleaned)).output).toEqual(cleaned)
  })
})

test('a file with nothing to remove keeps its bytes', async () => {
  const files = {
    ...(await eachFormat(picture)),
    'credited.jpg': await picture()
      .withExif({ IFD0: { Artist: 'The Gardener' } })
      .jpeg()
      .toBuffer(),
    'moving.gif': await animation(),
    'empty.jpg': bytesOf(),
    'text.png': bytesOf('version https://git-lfs.github.com/spec/v1'),
    'film.mp4': box('ftyp', 'isom\0\0\0\0'),
  }
  expect(await publish(files)).toEqual({ output: files, warnings: [] })
})

test('a JPEG loses the segments of makers, those between its scans, and all that follows its end', async () => {
  const plain = await picture().jpeg({ progressive: true }).toBuffer()
  const second = await withPosition(picture()).jpeg().toBuffer()
  const lastScan = plain.lastIndexOf(bytesOf([0xff, 0xda]))
  const segments = [
    segment(0xe0, `JFXX\0${SECRET}`),
    segment(0xe1, `Exif\0\0${SECRET}`),
    segment(0xe2, `MPF\0${SECRET}`),
    segment(0xe6, `GoPro\0${SECRET}`),
    segment(0xeb, `JP\0\0jumbc2pa${SECRET}`),
    segment(0xed, `Photoshop 3.0\0${SECRET}`),
  ]
  const between = insert(plain, lastScan, segment(0xfe, SECRET), segment(0xe1, `http://ns.adobe.com/xap/1.0/\0${XMP}`))
  const { output, warnings } = await publish({
    'a.jpg': bytesOf(insert(between, 2, ...segments), second, box('ftyp', SECRET)),
  })
  expect([output['a.jpg'], warnings]).toEqual([plain, []])
})

test('a position that an editor has unlinked, but left in the file, goes too', async () => {
  const { exif } = await sharp(
    await picture()
      .withExif({ IFD0: { Artist: 'The Gardener' } })
      .jpeg()
      .toBuffer(),
  ).metadata()
  const file = insert(await picture().jpeg().toBuffer(), 2, segment(0xe1, bytesOf(exif, SECRET.repeat(4))))
  const text = (await publish({ 'a.jpg': file })).output['a.jpg'].toString('latin1')
  expect([text.includes(SECRET), text.includes('The Gardener')]).toEqual([false, true])
})

test("a PNG keeps a diagram's source and its animation, and loses ImageMagick's copies of Exif", async () => {
  const kept = [
    chunk('tEXt', 'mxfile\0%3Cmxfile%3E'),
    chunk('tEXt', 'application/vnd.excalidraw+json\0{}'),
    chunk('acTL', '\0\0\0\x01\0\0\0\0'),
  ]
  const lost = [
    ...['Raw profile type exif', 'Raw profile type APP1', 'exif:GPSLatitude'].map((keyword) =>
      chunk('tEXt', `${keyword}\0${SECRET}`),
    ),
    chunk('iTXt', `XML:com.adobe.xmp\0\0\0\0\0${XMP}`),
    chunk('caBX', SECRET),
  ]
  const wanted = insert(await picture().png().toBuffer(), AFTER_PNG_HEADER, ...kept)
  const { output } = await publish({
    'a.png': bytesOf(insert(insert(wanted, -12, ...lost), AFTER_PNG_HEADER, ...lost), SECRET),
  })
  expect(output['a.png']).toEqual(wanted)
})

test("an AVIF loses a motion photo's video, and a JPEG XL its boxes of metadata", async () => {
  const avif = await picture().avif().toBuffer()
  const jxl = bytesOf(box('JXL ', '\r\n\x87\n'), box('ftyp', 'jxl \0\0\0\0jxl '), box('jxlc', '\xff\x0apixels'))
  const { output, warnings } = await publish({
    'a.avif': bytesOf(avif, box('mpvd', SECRET)),
    'a.jxl': bytesOf(jxl, box('xml ', XMP), box('brob', bytesOf('xml ', brotliCompressSync(XMP))), box('jumb', SECRET)),
  })
  expect(warnings).toEqual([])
  expect(output).toEqual({ 'a.avif': bytesOf(avif, box('free', '\0'.repeat(SECRET.length))), 'a.jxl': jxl })
})

test('the bytes tell the format, whatever the name says', async () => {
  const photo = await withPosition(picture()).jpeg().toBuffer()
  const { output } = await publish({ 'a.png': photo, 'a.jpg_original': photo, photo })
  expect(Object.values(output).map((bytes) => bytes.includes(SECRET))).toEqual([false, false, false])
})

test('keepMetadata keeps it everywhere, or in the files and folders that it lists', async () => {
  const photo = await withPosition(picture()).jpeg().toBuffer()
  const files = { 'a.jpg': photo, 'maps/b.jpg': photo, 'maps-old/c.jpg': photo }
  const keptWith = async (keepMetadata) =>
    Object.entries((await publish(files, { keepMetadata })).output).flatMap(([name, bytes]) =>
      bytes.equals(photo) ? name : [],
    )
  expect(await keptWith(true)).toEqual(Object.keys(files))
  expect(await keptWith(['./_media/maps/', '_media/a.jpg'])).toEqual(['a.jpg', 'maps/b.jpg'])
})

test('a file that cannot be cleaned is published with a warning, in every build', async () => {
  const cut = (await withPosition(picture()).jpeg().toBuffer()).subarray(0, 200)
  const site = temporarySite({ '_media/cut.jpg': cut, '_media/shot.cr3': box('ftyp', 'crx \0\0\0\0') })
  for (const _ of ['first', 'second']) {
    expect((await site.build({ extensions: [ImagesExtension], reusePages: true })).warnings).toMatchObject([
      {
        file: '_media/cut.jpg',
        message: expect.stringMatching(/damaged.*where it was taken/),
        hint: expect.stringContaining('Save it anew'),
      },
      {
        file: '_media/shot.cr3',
        message: expect.stringContaining('raw format'),
        hint: expect.stringContaining('images.keepMetadata'),
      },
    ])
  }
  expect(published(site, 'media/cut.jpg')).toEqual(cut)
})

test('a damaged PNG is warned of only if metadata follows the damage', async () => {
  const cut = (await picture().png().toBuffer()).subarray(0, -40)
  const { warnings } = await publish({ 'bare.png': cut, 'tagged.png': bytesOf(cut, chunk('eXIf', SECRET)) })
  expect(warnings.map(({ file }) => file)).toEqual(['_media/tagged.png'])
})

test('damage never fails a build, and never costs a picture that could still be shown', async () => {
  const sources = Object.values(await eachFormat(() => withPosition(picture(16, 16)).withXmp(XMP)))
  const change = fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(0, 0xff), fc.nat(255)))
  const damage = fc.tuple(
    fc.constantFrom(...sources),
    fc.array(change, { minLength: 1, maxLength: 3 }),
    fc.option(fc.nat(), { freq: 2 }),
  )
  const damaged = fc.sample(damage, { seed: 1, numRuns: 400, unbiased: true }).map(([source, changes, cut]) => {
    const bytes = Buffer.from(source)
    for (const [at, value] of changes) bytes[at % bytes.length] = value
    return cut === null ? bytes : bytes.subarray(0, cut % bytes.length)
  })
  const { output } = await publish(Object.fromEntries(damaged.map((bytes, index) => [`${index}.jpg`, bytes])))
  const pixelsOf = (bytes) =>
    sharp(bytes, { limitInputPixels: 10_000 })
      .raw()
      .toBuffer()
      .catch(() => undefined)
  let compared = 0
  for (const [index, bytes] of damaged.entries()) {
    const cleaned = output[`${index}.jpg`]
    const before = cleaned.equals(bytes) ? undefined : await pixelsOf(bytes)
    if (!before) continue
    expect((await pixelsOf(cleaned))?.equals(before), `file ${index}`).toBe(true)
    compared++
  }
  expect(compared).toBeGreaterThan(40)
})
