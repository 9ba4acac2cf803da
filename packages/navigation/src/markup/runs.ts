/** A compact menu shows a list of up to this many entries whole. */
const LONGEST_WHOLE_LIST = 60
const RUN_LENGTH = 25
const RUNS_IN_A_LEVEL = 10

/** The positions from `start` up to, but without, `end`. */
export interface Run {
  start: number
  end: number
  isShown: boolean
}

/**
 * Cuts a long list into the run that holds `position` and a few runs for the rest, which grow tenfold with distance,
 * like the volumes and guide words of an encyclopedia. Their number grows with the logarithm of the length.
 */
export function cutIntoRuns(length: number, position: number): Run[] {
  if (length <= LONGEST_WHOLE_LIST) return [{ start: 0, end: length, isShown: true }]
  let size = RUN_LENGTH
  while (size * RUNS_IN_A_LEVEL < length) size *= RUNS_IN_A_LEVEL
  return cut(0, length, size, position)
}

function cut(from: number, to: number, size: number, position: number): Run[] {
  const runs: Run[] = []
  for (let start = from; start < to; start += size) {
    const end = Math.min(start + size, to)
    const isShown = position >= start && position < end
    if (isShown && size > RUN_LENGTH) runs.push(...cut(start, end, size / RUNS_IN_A_LEVEL, position))
    else runs.push({ start, end, isShown })
  }
  return runs
}
