import { distance } from 'fastest-levenshtein'

/** The candidate that `input` is most likely a typo of, if any is close enough to suggest. */
export function nearest(input: string, candidates: Iterable<string>): string | undefined {
  const wanted = input.toLowerCase()
  const lastPart = wanted.slice(wanted.lastIndexOf('/') + 1)
  let best: string | undefined
  let bestDistance = Math.max(2, Math.floor(lastPart.length / 3)) + 1
  let moved: string | undefined
  for (const candidate of candidates) {
    const known = candidate.toLowerCase()
    if (known === lastPart || known.endsWith(`/${lastPart}`)) moved ??= candidate
    if (Math.abs(known.length - wanted.length) >= bestDistance) continue
    const edits = distance(wanted, known)
    if (edits < bestDistance && edits < wanted.length) [best, bestDistance] = [candidate, edits]
  }
  return bestDistance <= 1 ? best : (moved ?? best)
}

export function didYouMean(input: string, candidates: Iterable<string>): string | undefined {
  const match = nearest(input, candidates)
  return match === undefined ? undefined : `Did you mean "${match}"?`
}
