// A blog of phone photos, and a bare sharp loop that makes the same copies.
import { constants, copyFileSync, existsSync, mkdirSync, renameSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { inRepository, remove, temporaryFolder, writeFiles } from '../files.mjs'
import { measure } from '../measure.mjs'
import { hydeProject, linkPackages } from './hyde.mjs'

const [WIDTH, HEIGHT] = [4000, 3000]
const KEPT = join(tmpdir(), 'hyde-bench-photos')
const POSITION = {
  GPSLatitudeRef: 'N',
  GPSLatitude: '51/1 30/1 0/1',
  GPSLongitudeRef: 'W',
  GPSLongitude: '0/1 7/1 0/1',
}

export const loadSharp = () => createRequire(inRepository('packages/images/'))('sharp')

function noise(width, height, seed) {
  const data = Buffer.alloc(width * height * 3)
  for (let at = 0, state = seed * 2654435761; at < data.length; at++) {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    data[at] = state
  }
  return loadSharp()(data, { raw: { width, height, channels: 3 } })
}

/** Shapes, texture and grain, so that a photo has detail at every size, as a real one does. */
async function makePhoto(number, file) {
  const layer = (scale) =>
    noise(WIDTH / scale, HEIGHT / scale, number * 1000 + scale)
      .resize(WIDTH, HEIGHT)
      .raw()
      .toBuffer()
  const [shapes, texture, grain] = await Promise.all([250, 10, 1].map(layer))
  for (let at = 0; at < shapes.length; at++)
    shapes[at] = shapes[at] * 0.6 + texture[at - (at % 3)] * 0.25 + grain[at - (at % 3)] * 0.1
  await loadSharp()(shapes, { raw: { width: WIDTH, height: HEIGHT, channels: 3 } })
    .withExif({ IFD3: POSITION })
    .jpeg({ quality: 91 })
    .toFile(`${file}.partial`)
  renameSync(`${file}.partial`, file)
}

/** The paths of `count` photos. They are slow to make, so they are kept. */
export async function photos(count) {
  mkdirSync(KEPT, { recursive: true })
  console.log(`\nPhotos are kept in ${KEPT}.`)
  const files = Array.from({ length: count }, (_, index) => join(KEPT, `photo-${index + 1}.jpg`))
  for (const [index, file] of files.entries()) if (!existsSync(file)) await makePhoto(index + 1, file)
  return files
}

/** Each photo is the featured image of a post. */
export function photoBlog(files) {
  const root = temporaryFolder()
  linkPackages(root, ['images'])
  mkdirSync(join(root, '_media'))
  const sources = files.map((file, index) => {
    const name = `photo-${index + 1}`
    copyFileSync(file, join(root, `_media/${name}.jpg`), constants.COPYFILE_FICLONE)
    writeFiles(root, { [`_posts/${name}.md`]: `---\nimage: ${name}.jpg\n---\nA day out.` })
    return join(root, `_posts/${name}.md`)
  })
  return hydeProject(root, sources)
}

export function bareSharp(files) {
  const output = join(temporaryFolder(), 'copies')
  const cold = () => {
    remove(output)
    mkdirSync(output)
    return measure([process.execPath, inRepository('bench/sites/sharp-loop.mjs'), output, ...files], output)
  }
  return { output, cold }
}
