/** Milliseconds spent, by phase of the build and by extension. An extension's time is part of a phase's too. */
export class Timings {
  readonly phases = new Map<string, number>()
  readonly extensions = new Map<string, number>()

  phase<T>(name: string, work: () => T | Promise<T>): Promise<T> {
    return measure(this.phases, name, work)
  }

  extension<T>(name: string, work: () => T | Promise<T>): Promise<T> {
    return measure(this.extensions, name, work)
  }
}

async function measure<T>(totals: Map<string, number>, name: string, work: () => T | Promise<T>): Promise<T> {
  const start = performance.now()
  try {
    return await work()
  } finally {
    totals.set(name, (totals.get(name) ?? 0) + performance.now() - start)
  }
}
