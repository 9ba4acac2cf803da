import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import { join } from 'node:path'
import { hashOf } from '../../sources/hash.ts'

/**
 * Derived files between builds, each as `<hash of its contents> <name>`. They are too large for a pack, and must outlive a
 * version of the core. As in the rest of the cache, every fault counts as a miss.
 */
export class DerivedStore {
  #index?: Map<string, string>

  /** Without a directory, nothing is kept. */
  constructor(private readonly directory: string | undefined) {}

  hashOf(name: string): string | undefined {
    return this.#hashes.get(name)
  }

  read(name: string): Uint8Array | undefined {
    const hash = this.hashOf(name)
    try {
      const bytes = hash === undefined ? undefined : fs.readFileSync(this.#pathOf(`${hash} ${name}`))
      return bytes && hashOf(bytes) === hash ? bytes : undefined
    } catch {
      return undefined
    }
  }

  write(name: string, bytes: Uint8Array): void {
    if (this.directory === undefined) return
    const [hash, partial] = [hashOf(bytes), this.#pathOf(`${randomUUID()}.partial`)]
    try {
      fs.mkdirSync(this.directory, { recursive: true })
      fs.writeFileSync(partial, bytes)
      fs.renameSync(partial, this.#pathOf(`${hash} ${name}`))
      this.#hashes.set(name, hash)
    } catch {
      // The next build makes it again.
    }
  }

  keepOnly(names: readonly string[]): void {
    const kept = new Set(names.map((name) => `${this.hashOf(name)} ${name}`))
    try {
      for (const file of this.#list())
        if (!kept.has(file)) fs.rmSync(this.#pathOf(file), { recursive: true, force: true })
    } catch {
      // The next build tries again.
    }
  }

  get #hashes(): Map<string, string> {
    this.#index ??= new Map(this.#list().map((file) => [file.slice(file.indexOf(' ') + 1), file.split(' ')[0] ?? '']))
    return this.#index
  }

  #list(): string[] {
    try {
      return this.directory === undefined ? [] : fs.readdirSync(this.directory).map((file) => file.normalize('NFC'))
    } catch {
      return []
    }
  }

  #pathOf(file: string): string {
    return join(this.directory ?? '', file)
  }
}
