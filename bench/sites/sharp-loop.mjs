// The least that it takes to make the default copies of some photos. Sharp's own queue keeps every core busy.
import { createRequire } from 'node:module'
import { join, parse } from 'node:path'

const sharp = createRequire(new URL('../../packages/images/', import.meta.url))('sharp')
const [output, ...files] = process.argv.slice(2)

const copy = (file, width) =>
  sharp(file)
    .autoOrient()
    .resize({ width })
    .webp({ quality: 80 })
    .toFile(join(output, `${parse(file).name}-${width}.webp`))

await Promise.all(files.flatMap((file) => [400, 800, 1200, 1600].map((width) => copy(file, width))))
