import { HydeError } from '@hyde/core'
import type { Reader } from '../generator.ts'

export const read: Reader = () => {
  throw new HydeError('This generator cannot be read yet.')
}
