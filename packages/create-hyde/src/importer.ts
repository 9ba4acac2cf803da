import { type SpawnSyncReturns, type StdioOptions, spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { Refusal } from './refusal.ts'

/** The `hyde import` that is installed in a project. It runs without a shell, so any path is safe. */
export class Importer {
  constructor(
    private readonly directory: string,
    private readonly args: string[],
  ) {}

  /** The extensions that the old site needs and the project lacks. */
  missingPackages(): string[] {
    const { stdout, stderr, status } = this.#run(['--dry-run', '--json'], ['ignore', 'pipe', 'pipe'])
    const missing = missingIn(stdout)
    if (missing) return missing
    process.stderr.write(stderr ?? '')
    const hint = 'Correct what the importer names above, and try again. Its --from NAME is --generator NAME here.'
    throw new Refusal('The old site could not be read.', hint, status === 2 ? 2 : 1)
  }

  /** Shows the report, and tells whether the import ended without an error. */
  run(): boolean {
    return this.#run([], 'inherit').status === 0
  }

  #run(options: string[], stdio: StdioOptions): SpawnSyncReturns<string> {
    const args = [this.#command(), 'import', ...this.args, ...options]
    // The report of a large site is longer than the default limit.
    return spawnSync(process.execPath, args, {
      cwd: resolve(this.directory),
      stdio,
      encoding: 'utf8',
      maxBuffer: Infinity,
    })
  }

  #command(): string {
    try {
      const manifest = createRequire(resolve(this.directory, 'package.json')).resolve('@hyde/core/package.json')
      return join(dirname(manifest), 'bin/hyde.js')
    } catch {
      const hint = 'Use npm or pnpm, or pass --no-install and run the steps that it prints.'
      throw new Refusal('The install put no @hyde/core in node_modules.', hint)
    }
  }
}

function missingIn(report: string): string[] | undefined {
  try {
    return JSON.parse(report).packages.missing
  } catch {
    return undefined
  }
}
