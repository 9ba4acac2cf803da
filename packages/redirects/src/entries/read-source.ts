import type { HydeKernel } from '@hyde/core'
import { fail, quoted } from '../messages.ts'
import { percentDecode } from '../percent-encoding.ts'
import type { Entry } from '../redirect.ts'
import { hasSchemeOrHost, pathOnSite } from '../site-url.ts'
import { faultOf, type Source, sourceAt } from '../source.ts'

/** Reads an old URL as a user typed it. If it cannot be redirected, the user is told and there is none. */
export function readSource(
  kernel: HydeKernel,
  typed: string,
  { locate, givesWay }: Pick<Entry, 'locate' | 'givesWay'>,
): Source | undefined {
  const subject = `The redirect from ${quoted(typed)}`
  const skip = (reason: string, hint: string): undefined =>
    void kernel.warn(`${subject} is skipped: ${reason}.`, { ...locate(), hint })
  const refuse = (reason: string, hint: string): undefined =>
    givesWay ? skip(reason, hint) : fail(kernel, `${subject} is refused: ${reason}.`, { ...locate(), hint })

  const path = pathOnSite(kernel, typed.trim()) ?? typed.trim()
  if (path === '') return skip('its path is empty', 'The home page is "/".')
  if (hasSchemeOrHost(path)) return refuse('it is not on this site', 'Give the path alone, like /old-page.')
  if (/[?#]/.test(path)) {
    return skip('a host picks the file by the path alone', 'Leave out the ? or # part. In a name, write %3F or %23.')
  }

  const source = sourceAt(percentDecode(path))
  const fault = faultOf(source)
  if (fault) return refuse(fault, "Give a path from the site's root, like /old-page.")
  if (!source.canBeFile) {
    const hint = "Only a host's rules can answer this URL. If the character is a slip, remove it."
    kernel.warn(`${subject} gets no page: its path holds a line break or a tab.`, { ...locate(), hint })
  }
  return source
}
