import { slugify } from '@hyde/core'

/** `My Group` and `my-group` have one key. `C`, `C++` and `C#` have three, and a name of only symbols is its own. */
export function groupKeyOf(name: string): string {
  const spelled = name.replace(/(?<=\p{L})[+#]+(?![\p{L}\p{N}])/gu, (signs) =>
    signs.replaceAll('+', '-plus').replaceAll('#', '-sharp'),
  )
  return slugify(spelled) || name.trim().normalize('NFC').replace(/\s+/g, '-')
}

/** The key of a nested group, as in `guide/advanced`. */
export const groupPathOf = (path: string): string => path.split('/').map(groupKeyOf).join('/')
