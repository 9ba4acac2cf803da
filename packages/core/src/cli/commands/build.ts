import type { Command } from '../../api.ts'
import { plural } from '../../engine/diagnostics/format.ts'
import { isWithin, shownPath } from '../../engine/sources/paths.ts'
import { limitHeapGrowth } from '../heap-growth.ts'
import { profileOf } from '../profile.ts'
import { createProgress } from '../progress.ts'
import { report } from '../report.ts'

/** They change which site the kernel sees, so `main` applies them. */
export const siteOptions: Command['options'] = {
  'pretty-urls': { type: 'boolean', description: 'Leave .html out of links' },
  drafts: { type: 'boolean', description: 'Include drafts' },
  'no-cache': { type: 'boolean', description: 'Neither read nor write the cache' },
}

export const buildCommand: Command = {
  name: 'build',
  description: 'Build the site',
  options: {
    ...siteOptions,
    strict: { type: 'boolean', description: 'Fail on any warning or dead link' },
    clean: { type: 'boolean', description: 'Also delete files that Hyde did not write, except dotfiles and CNAME' },
    profile: { type: 'boolean', description: 'Print the time taken by each phase and each extension' },
  },
  async run({ kernel, options, print }) {
    const message = 'Waiting for another build of this project. If there is none, delete .hyde/build.lock.'
    const onWait = (): void => report('note', { message })
    const progress = createProgress()
    kernel.parts.steps.filesFound.push(limitHeapGrowth)
    const flags = { strict: options.strict === true, clean: options.clean === true }
    const { files, written, removed, outputDirectory } = await kernel
      .build({ ...flags, reusePages: true, onProgress: progress.update, onDerived: progress.updateDerived, onWait })
      .finally(progress.clear)

    const pages = kernel.routes().where('isHtml').count()
    const contents = `${plural(pages, 'page')} and ${plural(files.length - pages, 'other file')}`
    const changes = `${written.length} written, ${files.length - written.length} unchanged, ${removed.length} removed`
    const seconds = (performance.now() / 1000).toFixed(2)
    const place = isWithin(process.cwd(), outputDirectory) ? shownPath(process.cwd(), outputDirectory) : outputDirectory
    print(`Built ${contents} in ${seconds} s (${changes}): ${place}`)
    if (options.profile) print(profileOf(kernel.parts))
  },
}
