import { compareNaturally } from '@hyde/core'

const NUMBERED = /^v?(\d+(?:[._-](?:\d+|x)(?![a-z]))*)[._+-]?(.*)$/i
const UNRELEASED = /^(next|dev|main|master|canary|nightly|unreleased)$/i

type Parts = { numbers: number[]; prerelease: string }

/** `x` stands for every release of its line, so it comes after each of them. */
function partsOf(name: string): Parts | undefined {
  if (UNRELEASED.test(name)) return { numbers: [Number.MAX_VALUE], prerelease: '' }
  const [, numbers, prerelease = ''] = NUMBERED.exec(name) ?? []
  const numberOf = (part: string): number => (/x/i.test(part) ? Number.MAX_VALUE : Number(part))
  return numbers === undefined ? undefined : { numbers: numbers.split(/[._-]/).map(numberOf), prerelease }
}

/** Oldest first: `1.9`, `1.10`, `2.0-beta`, `2.0`, `next`. Any other name without a number comes before them all. */
export function compareVersions(a: string, b: string): number {
  const [first, second] = [partsOf(a), partsOf(b)]
  if (!first || !second) return Number(!!first) - Number(!!second) || compareNaturally(a, b)
  for (let at = 0; at < Math.max(first.numbers.length, second.numbers.length); at++) {
    const difference = (first.numbers[at] ?? 0) - (second.numbers[at] ?? 0)
    if (difference !== 0) return Math.sign(difference)
  }
  const byRelease = Number(!first.prerelease) - Number(!second.prerelease)
  return byRelease || compareNaturally(first.prerelease, second.prerelease) || compareNaturally(a, b)
}

/** A current label without a number, such as `latest`, says nothing of what comes after it. */
export const isAhead = (name: string, current: string): boolean =>
  partsOf(current) ? compareVersions(name, current) > 0 : UNRELEASED.test(name)
