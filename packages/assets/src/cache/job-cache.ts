import type { HydeKernel } from '@hyde/core'
import type { Bundles, Job } from '../job.ts'
import { hashOf, type Input, Inputs } from './inputs.ts'
import type { Questions } from './questions.ts'

interface Done<T> {
  inputs: Input[]
  bundles: Bundles
  result: T
}

/** Keeps what each job made, with all that it asked. */
export class JobCache {
  constructor(
    private readonly kernel: HydeKernel,
    private readonly questions: Questions,
    private readonly version: string,
  ) {}

  /** Runs a job, unless all that it asked the last time still gets the same answer. `subject` is what it is given. */
  async remember<T>(subject: unknown, run: (job: Job) => Promise<T>): Promise<Done<T>> {
    const { kernel, version } = this
    const { assetDirectory, cache, config, isPreview, root } = kernel
    // The recorded paths are absolute, so a copy of the project must not use them.
    const key = ['@hyde/assets', version, hashOf([root, assetDirectory, isPreview, config.assets, subject])]
    const inputs = new Inputs(this.questions)
    const stored = cache.getBytes(key)
    const earlier: Done<T> | undefined = stored && JSON.parse(new TextDecoder().decode(stored))
    if (earlier && (await inputs.hold(earlier.inputs))) return earlier

    const bundles: Bundles = { texts: {}, copies: {}, warnings: [] }
    const done = { result: await run({ kernel, inputs, bundles }), bundles, inputs: inputs.recorded }
    if (inputs.isComplete) cache.setBytes(key, Buffer.from(JSON.stringify(done)))
    return done
  }
}
