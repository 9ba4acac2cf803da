import { HydeError } from '@hyde/core'

/** The one spelling of a name: `./team/` gives `team`. It refuses what is no folder below the base directory. */
export function normalizeName(name: unknown): string {
  // A folder may be named after a year.
  const text = typeof name === 'number' ? String(name) : name
  const parts = typeof text === 'string' ? text.split(/[/\\]/).filter((part) => part !== '' && part !== '.') : []
  if (typeof text !== 'string' || parts.length === 0) {
    throw new HydeError('A data collection needs a name.', {
      value: name,
      hint: "Give the name of its folder, like DataCollections.markdown('testimonials').",
    })
  }
  if (parts.includes('..') || /^([/\\]|[a-z]:[/\\])/i.test(text)) {
    throw new HydeError(`The data collection name "${text}" leaves the base directory.`, {
      hint: 'Give a folder inside it, like "team" or "team/alumni". To read elsewhere, set dataCollections.directory.',
    })
  }
  return parts.join('/').normalize('NFC')
}
