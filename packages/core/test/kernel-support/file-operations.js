import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'

const CHANGING = ['writeFileSync', 'copyFileSync', 'cpSync', 'renameSync', 'mkdirSync', 'rmSync', 'rmdirSync']

/**
 * Calls `before` ahead of each change that this process makes to the disk, and returns a function that ends that.
 * What `before` throws is what the operation throws. Its own file operations are not seen.
 */
export function interceptFileOperations(before) {
  const originals = Object.fromEntries(CHANGING.map((name) => [name, fs[name]]))
  let count = 0
  let isInside = false
  // Node's own modules may keep a replaced function, so putting the originals back is not enough.
  let hasEnded = false
  for (const name of CHANGING) {
    fs[name] = (...args) => {
      if (isInside || hasEnded) return originals[name](...args)
      isInside = true
      try {
        before({ name, args, number: ++count })
        return originals[name](...args)
      } finally {
        isInside = false
      }
    }
  }
  syncBuiltinESMExports()
  return () => {
    hasEnded = true
    Object.assign(fs, originals)
    syncBuiltinESMExports()
  }
}

export const systemError = (code) => Object.assign(new Error(`${code}: injected`), { code })

/** Leaves half of what a write was given, as a kill or a full disk does. */
export function writeHalf({ name, args: [target, data, options] }) {
  if (name === 'writeFileSync') fs.writeFileSync(target, data.slice(0, data.length >> 1), options)
}
