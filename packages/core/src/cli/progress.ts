const QUIET_START_MS = 300
const REDRAW_MS = 80
const BAR_WIDTH = 24

/** A progress bar for a terminal. It is not drawn in a log, or for a very short build. */
export function createProgress(): { update(done: number, total: number): void; clear(): void } {
  const stream = process.stderr
  let nextDraw = performance.now() + QUIET_START_MS
  let isDrawn = false
  return {
    update(done, total) {
      if (!stream.isTTY || performance.now() < nextDraw) return
      nextDraw = performance.now() + REDRAW_MS
      isDrawn = true
      const bar = '#'.repeat(Math.round((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH, '-')
      stream.write(`\r\x1b[KBuilding [${bar}] ${done}/${total}`)
    },
    clear() {
      if (isDrawn) stream.write('\r\x1b[K')
    },
  }
}
