const isDigit = (code: number): boolean => code >= 48 && code <= 57

/** Orders text as people count (1, 2, 10) and without regard to case, the same under every locale. */
export function compareNaturally(left: string, right: string): number {
  const a = left.toLowerCase()
  const b = right.toLowerCase()
  let i = 0
  let j = 0
  while (i < a.length && j < b.length) {
    const x = a.charCodeAt(i)
    const y = b.charCodeAt(j)
    if (isDigit(x) && isDigit(y)) {
      while (a.charCodeAt(i) === 48) i++
      while (b.charCodeAt(j) === 48) j++
      let firstDifference = 0
      for (; isDigit(a.charCodeAt(i)) && isDigit(b.charCodeAt(j)); i++, j++) {
        firstDifference ||= a.charCodeAt(i) - b.charCodeAt(j)
      }
      // The number with digits left over is the larger one.
      if (isDigit(a.charCodeAt(i))) return 1
      if (isDigit(b.charCodeAt(j))) return -1
      if (firstDifference !== 0) return firstDifference
    } else if (x !== y) {
      return x - y
    } else {
      i++
      j++
    }
  }
  return a.length - i - (b.length - j) || (left < right ? -1 : left > right ? 1 : 0)
}
