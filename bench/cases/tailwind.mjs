import { writeFiles } from '../files.mjs'
import { read } from '../output.mjs'
import { oneEdited } from '../rebuilds.mjs'
import { hydeBlog } from '../sites/hyde.mjs'
import { plainHyde } from '../sites/plain.mjs'

const SOURCES = {
  'resources/assets/app.css': '@import "tailwindcss";\n@plugin "@tailwindcss/typography";\n',
  'resources/assets/app.ts': "document.body.classList.add('scroll-mt-7' as string)\n",
}

export const tailwind = (bench) => raceWithTailwind(bench, 'tailwind', hydeBlog, 3)
export const tailwindPlain = (bench) => raceWithTailwind(bench, 'tailwind-plain', plainHyde, 9)

/** What Tailwind, its typography plugin and a script cost a site, cold and after an edit that adds new words. */
async function raceWithTailwind({ report, size }, title, makeSite, rounds) {
  const [without, site] = [makeSite(size(4000)), makeSite(size(4000), { packages: ['assets'] })]
  writeFiles(site.root, SOURCES)
  const times = await report.race(`${title}: ${size(4000)} posts, with and without Tailwind`, rounds, {
    Without: without.cold,
    'Without, one edited': oneEdited(without),
    Tailwind: site.cold,
    'Tailwind, one edited': oneEdited(site),
  })
  if (!read(site.output, 'media/app.css').includes('.scroll-mt-7{')) throw new Error('The style sheet lacks a class.')
  report.target('cold', times.Tailwind.seconds / times.Without.seconds, 1.1)
  report.target('one edited', times['Tailwind, one edited'].seconds / times['Without, one edited'].seconds, 1.1)
}
