import { hash } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { filesIn } from '../files.mjs'
import { bareSharp, loadSharp, photoBlog, photos } from '../sites/photos.mjs'

// The header of the field that points to the GPS tags, in the byte order that sharp writes.
const GPS_FIELD = Buffer.from([0x25, 0x88, 4, 0])

const hashesIn = (folder) => filesIn(folder).map((path) => hash('sha256', readFileSync(join(folder, path))))

async function countPositions(files) {
  const all = await Promise.all(files.map((file) => loadSharp()(file).metadata()))
  return all.filter(({ exif }) => exif?.includes(GPS_FIELD)).length
}

/** What `@hyde/images` adds to the time that sharp needs, and what its cache saves. */
export async function images({ report, size }) {
  const files = await photos(size(100))
  const megabytes = files.reduce((sum, file) => sum + statSync(file).size, 0) / files.length / 1e6
  const [hyde, bare] = [photoBlog(files), bareSharp(files)]
  const title = `images: ${files.length} photos of 12 megapixels and ${megabytes.toFixed(1)} MB`
  const times = await report.race(title, 3, {
    'A bare sharp loop': bare.cold,
    'Hyde, first build': hyde.cold,
    'Hyde, second build': hyde.warm,
  })
  const published = files.map((_, index) => join(hyde.output, `media/photo-${index + 1}.jpg`))
  report.check('copies, byte for byte', hashesIn(bare.output), { Hyde: hashesIn(join(hyde.output, 'media/resized')) })
  report.check('photos with a position', files.length, { Sources: await countPositions(files) })
  report.check('published photos with a position', 0, { Hyde: await countPositions(published) })

  const first = times['Hyde, first build']
  report.target('first build, against the loop', first.seconds / times['A bare sharp loop'].seconds, 1.15)
  report.target('peak memory in GB', first.megabytes / 1024, 1)
  report.target('second build, against the first', times['Hyde, second build'].seconds / first.seconds, 0.05)
}
