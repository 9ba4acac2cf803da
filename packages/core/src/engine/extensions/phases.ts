import { HydeError } from '../diagnostics/hyde-error.ts'

const PHASES = ['register', 'booting', 'files', 'pages', 'routes', 'booted', 'ready'] as const
export type Phase = (typeof PHASES)[number]

/** How far the kernel has booted, and so what an extension may still change. */
export class Phases {
  current: Phase = 'register'
  /** The errors of single files. Discovery goes on past them, so that one run reports them all. */
  readonly errors: HydeError[] = []

  report(error: HydeError): void {
    if (this.hasReached('ready')) throw error
    this.errors.push(error)
  }

  hasReached(phase: Phase): boolean {
    return PHASES.indexOf(this.current) >= PHASES.indexOf(phase)
  }

  /** Refuses a change that comes too late to have any effect. */
  assertBefore(phase: Phase, action: string, hint: string): void {
    if (this.hasReached(phase)) throw new HydeError(`It is too late to ${action}.`, { hint })
  }

  assertRegistering(action: string): void {
    this.assertBefore('booting', `${action}: the kernel has begun to boot`, 'Do it in register(), or before boot().')
  }
}
