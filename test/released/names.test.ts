import { HydeExtension } from '@hyde/core'
import { afterAll, expect, test } from 'vitest'
import { createProject, EXTENSION_PACKAGES, missing, names } from './support.ts'
import { ASSETS, EXTENSIONS, GLOBALS, SERVICES, SLOTS, VIEWS, WORDS } from './surface/names.ts'

class SlotFillers extends HydeExtension {
  register({ views }) {
    for (const slot of names(SLOTS)) views.addToSlot(slot, () => `<!-- extension in ${slot} -->`)
  }
}

/** A line of a view that prints the name of a global if the global is there. */
function probe(name) {
  const value = name.replace('()', '').replace('.', '?.')
  return `{{ ${name.endsWith('()') ? `typeof ${value} === 'function'` : `${value} !== undefined`} ? '${name}' : '' }}`
}

const project = createProject(
  {
    '_pages/about.md': '# About',
    '_pages/globals.md': '---\nlayout: globals\n---\nText',
    '_posts/seeds.md': 'Sown.',
    '_docs/setup.md': '# Setup\n\n```js\nsow()\n```',
    'resources/views/globals.edge': names(GLOBALS).map(probe).join('\n'),
    ...Object.fromEntries(
      names(SLOTS).map((slot) => [`resources/views/slots/${slot}.edge`, `<!-- site in ${slot} -->`]),
    ),
  },
  EXTENSION_PACKAGES,
)
afterAll(() => project.dispose())

const translations = Object.fromEntries(names(WORDS).map((key) => [key, `Translated ${key}`]))
const site = await project.build({ config: { translations }, extensions: [SlotFillers] })

test('a site that uses the released names builds', () => {
  expect(site.errors).toEqual([])
})

test('every released extension is found by its class name and by its package', () => {
  expect(names(EXTENSIONS).filter((name) => !site.kernel.hasExtension(name))).toEqual([])
})

test('every released service is provided', () => {
  expect(names(SERVICES).filter((name) => !site.kernel.has(name))).toEqual([])
})

test('every released view exists', () => {
  expect(names(VIEWS).filter((name) => !site.kernel.views.has(name))).toEqual([])
})

test.each(['about.html', 'posts/seeds.html', 'docs/setup.html'])('%s shows what fills each released slot', (path) => {
  const fillers = names(SLOTS).flatMap((slot) => [`<!-- extension in ${slot} -->`, `<!-- site in ${slot} -->`])
  expect(missing(fillers, site.outputs[path])).toEqual([])
})

test('a layout sees every released global and its members', () => {
  expect(missing(names(GLOBALS), names(site.outputs['globals.html']))).toEqual([])
})

test('every released word can be translated by its key', () => {
  expect(site.kernel.views.words).toMatchObject(translations)
  expect(site.warnings.filter(({ message }) => message.includes('translations'))).toEqual([])
})

test('every released asset is known by its name and published at its path', () => {
  expect(names(ASSETS).filter((name) => !site.kernel.hasAsset(name) || !site.outputs[`media/${name}`])).toEqual([])
})
