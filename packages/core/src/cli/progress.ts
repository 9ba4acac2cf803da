const QUIET_START_MS = 300
const REDRAW_MS = 80
const LOG_INTERVAL_MS = 5000
const BAR_WIDTH = 24

type Update = (done: number, total: number) => void

/** A progress bar for a terminal, unless the build is very short. A log gets a line now and then while files are made. */
export function createProgress(): { update: Update; updateDerived: Update; clear(): void } {
  const stream = process.stderr
  let nextDraw = performance.now() + (stream.isTTY ? QUIET_START_MS : LOG_INTERVAL_MS)
  let isDrawn = false
  let isRendering = true
  const show = (label: string, done: number, total: number): void => {
    if (performance.now() < nextDraw) return
    nextDraw = performance.now() + (stream.isTTY ? REDRAW_MS : LOG_INTERVAL_MS)
    if (!stream.isTTY) return void stream.write(`${label}: ${done} of ${total}\n`)
    isDrawn = true
    const bar = '#'.repeat(Math.round((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH, '-')
    stream.write(`\r\x1b[K${label} [${bar}] ${done}/${total}`)
  }
  return {
    update(done, total) {
      isRendering = done < total
      if (stream.isTTY) show('Building', done, total)
    },
    updateDerived(done, total) {
      if (!stream.isTTY || !isRendering) show('Making media files', done, total)
    },
    clear() {
      if (isDrawn) stream.write('\r\x1b[K')
    },
  }
}
