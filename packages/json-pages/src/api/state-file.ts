import { createCipheriv, createDecipheriv, createHash, randomBytes, randomUUID } from 'node:crypto'
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { SourceConfig } from '../config.ts'
import type { Reply } from './request.ts'

/** Raise it when an older `SourceState` would be misread. A file of another version counts as missing. */
const VERSION = 1
const CIPHER = 'aes-256-gcm'

export type UrlAndHeaders = Pick<SourceConfig, 'url' | 'headers'>

/** The replies as they came, so that a changed `map` applies to them too. */
export interface LastGood {
  date: string
  replies: Reply[]
}

/** What is kept of a source between runs. */
export interface SourceState {
  lastGood?: LastGood
  /** Until then a preview does not ask again, and goes by how the last try went. */
  pause?: { until: number; outage?: string }
}

/**
 * APIs repeat tokens in their links and bodies, so the file is encrypted, with a key made of the source's URL and
 * headers. Whoever has those could ask the API anyway, and a source with other credentials cannot open it.
 */
export class StateFile {
  readonly name: string
  readonly #path: string
  readonly #key: Buffer

  /** A `scope` tells apart several files for one URL and headers. */
  constructor(directory: string, { url, headers }: UrlAndHeaders, scope: readonly string[] = []) {
    const lines = Object.entries(headers).map(([name, value]) => `${name.toLowerCase()}: ${value}`)
    this.#key = sha256([url, ...lines.sort(), ...scope].join('\n'))
    this.name = `${sha256(this.#key).toString('hex', 0, 16)}.json`
    this.#path = join(directory, this.name)
  }

  /** A missing or damaged file gives the empty state. Decryption notices any changed byte. */
  async read(): Promise<SourceState> {
    try {
      const { version, iv, tag, data } = JSON.parse(await readFile(this.#path, 'utf8'))
      if (version !== VERSION) return {}
      const decipher = createDecipheriv(CIPHER, this.#key, Buffer.from(iv, 'base64'), { authTagLength: 16 })
      decipher.setAuthTag(Buffer.from(tag, 'base64'))
      return JSON.parse(Buffer.concat([decipher.update(data, 'base64'), decipher.final()]).toString())
    } catch {
      return {}
    }
  }

  /** Writes beside the file and then renames, so that a killed build leaves the old state whole. */
  async write(state: SourceState): Promise<void> {
    const iv = randomBytes(12)
    const cipher = createCipheriv(CIPHER, this.#key, iv)
    const data = Buffer.concat([cipher.update(JSON.stringify(state)), cipher.final()]).toString('base64')
    const sealed = { version: VERSION, iv: iv.toString('base64'), tag: cipher.getAuthTag().toString('base64'), data }
    const draft = `${this.#path}.${randomUUID()}.tmp`
    await mkdir(dirname(draft), { recursive: true })
    try {
      await writeFile(draft, JSON.stringify(sealed))
      await rename(draft, this.#path)
    } finally {
      await rm(draft, { force: true })
    }
  }
}

/** The name of the state file that a file is, or is an unfinished write of. */
export const stateFileOf = (name: string): string | undefined =>
  /^([\da-f]{32}\.json)(\.[\da-f-]+\.tmp)?$/.exec(name)?.[1]

const sha256 = (data: string | Buffer): Buffer => createHash('sha256').update(data).digest()
