import { readdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import type { HydeKernel } from '@hyde/core'
import type { SourceConfig } from '../config.ts'
import { SpareCopy } from './spare-copy.ts'
import { StateFile, stateFileOf } from './state-file.ts'

/** Where one source keeps its last good reply. */
export interface SourceStorage {
  /** Opens only with the same URL and headers, tokens included. */
  file: StateFile
  spare?: SpareCopy
}

/** The folder of saved replies, which all sources share. */
export class SavedReplies {
  readonly #kernel: HydeKernel
  readonly #directory: string

  constructor(kernel: HydeKernel) {
    this.#kernel = kernel
    this.#directory = kernel.statePath('json-pages')
  }

  storageOf(source: SourceConfig): SourceStorage {
    const { file, spare } = this.#locate(source)
    // If only their tokens tell two sources apart, a copy could reach the wrong one.
    const isAmbiguous = this.#kernel.config.jsonPages.sources
      .map((other) => this.#locate(other))
      .some((other) => other.file.name !== file.name && other.spare.files.build.name === spare.files.build.name)
    return spare.isNeeded && !isAmbiguous ? { file, spare } : { file }
  }

  /** The names of the files that Hyde wrote, and that no source of the config can open. */
  async findUnused(): Promise<string[]> {
    const used = this.#kernel.config.jsonPages.sources
      .map((source) => this.storageOf(source))
      .flatMap(({ file, spare }) => [file, ...Object.values(spare?.files ?? {})].map(({ name }) => name))
    const names = await readdir(this.#directory).catch(() => [])
    return names.filter((name) => {
      const owner = stateFileOf(name)
      return owner !== undefined && !used.includes(owner)
    })
  }

  /** A file that cannot be removed is no reason to fail a finished build. The next one tries again. */
  async removeUnused(): Promise<void> {
    await Promise.allSettled((await this.findUnused()).map((name) => rm(join(this.#directory, name))))
  }

  #locate(source: SourceConfig): Required<SourceStorage> {
    return {
      file: new StateFile(this.#directory, source),
      spare: new SpareCopy(this.#directory, source, this.#kernel.isPreview),
    }
  }
}
