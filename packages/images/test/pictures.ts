import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import images from '@hyde/images'
import { Parser } from 'htmlparser2'
import sharp from 'sharp'
import { temporarySite } from '../../../test/support/run.ts'

export const COLOURS = { red: [220, 30, 30], green: [30, 180, 60], blue: [30, 60, 220] }

/** A picture whose left half is red and whose right half is blue. */
export function halves(width, height, [left, right] = [COLOURS.red, COLOURS.blue]) {
  const row = Buffer.from(Array.from({ length: width }, (_, x) => (x < width / 2 ? left : right)).flat())
  return sharp(Buffer.concat(Array(height).fill(row)), { raw: { width, height, channels: 3 } })
}

export const photo = (width, height, colours?) => halves(width, height, colours).jpeg({ quality: 95 }).toBuffer()

/** The colour at a place that is given in parts of the width and the height. */
export async function colourAt(bytes, x, y, options = {}) {
  const { data, info } = await sharp(bytes, options).raw().toBuffer({ resolveWithObject: true })
  const at = (Math.floor(y * info.height) * info.width + Math.floor(x * info.width)) * info.channels
  return [...data.subarray(at, at + info.channels)]
}

export const distance = (a, b) => Math.max(...b.map((value, index) => Math.abs(value - a[index])))

export function tagsIn(html, wanted = 'img') {
  const tags = []
  new Parser({ onopentag: (name, attributes) => name === wanted && tags.push(attributes) }).end(html)
  return tags
}

/** A site with the extension. `built.copiesOf(tag, page)` gives the files of a tag's `srcset`. */
export function imageSite(files) {
  const site = temporarySite(files)
  const read = (path) => readFileSync(join(site.root, '_site', path))
  const copiesOf = ({ srcset }, page = 'index.html') =>
    (srcset?.split(', ') ?? []).map((entry) => {
      const [link, width] = entry.split(' ')
      const path = posix.join(posix.dirname(page), decodeURIComponent(link))
      return { path, width: Number.parseInt(width, 10), bytes: read(path) }
    })
  const build = async (config = {}, options = {}) => {
    const result = await site.build({ extensions: [images], config, reusePages: true, ...options })
    const resized = Object.keys(result.outputs).filter((path) => path.startsWith('media/resized/'))
    return Object.assign(result, { resized, copiesOf, tags: (page = 'index.html') => tagsIn(result.outputs[page]) })
  }
  return { ...site, build, read, cached: () => readdirSync(join(site.root, '.hyde/cache/derived')) }
}
