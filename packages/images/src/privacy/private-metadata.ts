import { closeSync, openSync, readSync } from 'node:fs'
import { FilePage, type HydeKernel, type OutputTransform, type Route } from '@hyde/core'
import { DAMAGED } from './cleaned.ts'
import { cleanerFor, HEAD_BYTES, removePrivateMetadata } from './formats.ts'

const IMAGE = /\.(jpe?g|jpe|jfif|a?png|webp|gif|avifs?|hei[cf]|hif|tiff?|dng|jxl)$/i

/** Takes the private metadata out of each image that is published at its own address. */
export class PrivateMetadata implements OutputTransform {
  /** `exempt` lists files and folders, from the project root. */
  constructor(
    private readonly kernel: HydeKernel,
    private readonly exempt: readonly string[],
  ) {}

  appliesTo({ page, outputPath, sourcePath }: Route): boolean {
    if (!(page instanceof FilePage) || sourcePath === undefined) return IMAGE.test(outputPath)
    if (this.exempt.some((path) => `${sourcePath}/`.startsWith(`${path}/`))) return false
    return IMAGE.test(outputPath) || startsLikeImage(this.kernel.path(sourcePath))
  }

  transform(contents: string | Uint8Array, { outputPath, sourcePath }: Route): string | Uint8Array {
    if (typeof contents === 'string') return contents
    const { bytes, doubt } = removePrivateMetadata(Buffer.from(contents.buffer, contents.byteOffset, contents.length))
    if (doubt) {
      const fix = doubt === DAMAGED ? 'Save it anew with an image editor' : 'Export it as a JPEG or a PNG'
      this.kernel.warn(`${doubt}, so it may still tell where it was taken.`, {
        file: sourcePath ?? outputPath,
        hint: `${fix}. To publish it as it is, list it in images.keepMetadata.`,
      })
    }
    return bytes
  }
}

/** A photo may have any name, such as `photo.jpg.bak`. Only its start is read, since the file may as well be a long video. */
function startsLikeImage(path: string): boolean {
  const head = Buffer.alloc(HEAD_BYTES)
  let file: number | undefined
  try {
    file = openSync(path, 'r')
    return cleanerFor(head.subarray(0, readSync(file, head))) !== undefined
  } catch {
    // The build reports a file that it cannot read.
    return false
  } finally {
    if (file !== undefined) closeSync(file)
  }
}
