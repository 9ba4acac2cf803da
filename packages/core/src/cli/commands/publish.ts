import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { type Command, HydeError } from '../../api.ts'
import { configFilesIn } from '../../engine/config/config-file.ts'
import { throwIfAny } from '../../engine/diagnostics/hyde-error.ts'
import { didYouMean } from '../../engine/diagnostics/nearest.ts'
import { shownPath } from '../../engine/sources/paths.ts'
import { defaultConfig } from '../scaffold/default-config.ts'
import { alreadyExists, writeNewFile } from '../scaffold/write-file.ts'
import { forceOption } from './make.ts'

export const publishViewsCommand: Command = {
  name: 'publish:views',
  description: "Copy packages' views into the site, to change them. NAME is a view, a folder of views or a namespace",
  arguments: ['[NAME]'],
  options: forceOption,
  run({ kernel, args: [wanted], options, print }) {
    const { finder } = kernel.views
    const views = finder.packageViews()
    const chosen = views.filter(({ name }) => wanted === undefined || isMeant(name, wanted))
    if (chosen.length === 0) {
      const names = views.map(({ name }) => name)
      const hint = didYouMean(wanted ?? '', names) ?? `The views are: ${names.join(', ')}.`
      throw new HydeError(`No package has a view "${wanted}".`, { hint })
    }

    const errors: HydeError[] = []
    for (const { namespace, file, directory } of chosen) {
      const path = join(finder.siteDirectory(namespace), file)
      try {
        writeNewFile(path, shownPath(kernel.root, path), readFileSync(join(directory, file)), options.force === true)
        print(`Created ${shownPath(kernel.root, path)}`)
      } catch (error) {
        errors.push(HydeError.from(error))
      }
    }
    throwIfAny(errors)
  },
}

export const publishConfigCommand: Command = {
  name: 'publish:config',
  description: 'Write hyde.config.ts with the default of every key',
  options: forceOption,
  async run({ kernel, options, print }) {
    const file = 'hyde.config.ts'
    const [, existing] =
      configFilesIn(kernel.parts.project, '').find(([name]) => name.toLowerCase() === 'hyde.config') ?? []
    if (existing && !options.force) throw alreadyExists(existing)
    writeNewFile(kernel.path(file), file, await defaultConfig(kernel.parts), true)
    // Two config files would be an error.
    if (existing && existing.toLowerCase() !== file) rmSync(kernel.path(existing))
    print(existing ? `Replaced ${existing} with ${file}` : `Created ${file}`)
  },
}

/** The core's views need no namespace, and its layouts no folder: `footer` is `hyde::layouts/footer`. */
function isMeant(view: string, wanted: string): boolean {
  const start = wanted.replace(/(::|\/|\.edge)$/, '')
  const spellings = [start, `hyde::${start}`, `hyde::layouts/${start}`]
  return spellings.some((name) => view === name || view.startsWith(`${name}/`) || view.startsWith(`${name}::`))
}
