import type { Entry, Redirect } from './redirect.ts'
import type { Step } from './targets.ts'

const isEntry = (place: Step['place']): place is Entry => typeof place !== 'string' && 'source' in place

/** Follows each entry to the end of its chain, and takes each step once. Those that run into a loop are left out. */
export function collapseChains(
  steps: ReadonlyMap<Entry, Step>,
  onLoop: (cycle: Entry[]) => void,
): Map<Entry, Redirect> {
  const collapsed = new Map<Entry, Redirect>()
  const visited = new Set<Entry>()

  for (const start of steps.keys()) {
    const trail: Entry[] = []
    let place: Step['place'] = start
    while (isEntry(place) && !visited.has(place)) {
      visited.add(place)
      trail.push(place)
      place = (steps.get(place) as Step).place
    }
    if (isEntry(place) && trail.includes(place)) onLoop([...trail.slice(trail.indexOf(place)), place])

    for (const entry of trail.reverse()) {
      const { place: next, query, fragment } = steps.get(entry) as Step
      const { source, status } = entry
      if (!isEntry(next)) {
        collapsed.set(entry, { source, status, target: { place: next, query, fragment } })
        continue
      }
      const rest = collapsed.get(next)
      if (!rest) break
      // The visitor ends up with what each hop in turn would have given.
      const target = {
        place: rest.target.place,
        query: [rest.target.query, query].filter(Boolean).join('&'),
        fragment: rest.target.fragment || fragment,
      }
      // Browsers keep a permanent redirect for good, so one temporary hop makes the whole chain temporary.
      collapsed.set(entry, { source, target, status: isTemporary(rest) && !isTemporary(entry) ? rest.status : status })
    }
  }
  return collapsed
}

const isTemporary = ({ status }: Entry | Redirect): boolean => status === 302 || status === 307
