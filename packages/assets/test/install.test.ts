import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { PNPM, pack } from '../../../test/support/packages.ts'
import { mustRun, temporarySite } from '../../../test/support/run.ts'
import { CSS, SCRIPT, TAILWIND, withRules } from './site.ts'

test.each([
  ['npm', 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund']],
  // Without hoisting, the site sees only what it has declared.
  ['pnpm', PNPM, ['add', '--prefer-offline', '--config.hoist=false']],
])(
  'under %s, Tailwind and its typography plugin come with the package, and the site can add a plugin',
  async (_, program, add) => {
    const site = temporarySite({
      'package.json': '{ "name": "site", "private": true, "type": "module" }',
      [CSS]: `${TAILWIND}@plugin "@tailwindcss/typography";`,
      [SCRIPT]: 'document.body.classList.add("mt-7" as string)',
      '_pages/index.md': '# Home {.prose-lg .form-input}',
    })
    const classes = ['mt-7', 'prose-lg', 'form-input']
    const builtWith = async (...packages) => {
      await mustRun(program, [...add, ...packages], { cwd: site.root })
      await mustRun(join(site.root, 'node_modules/.bin/hyde'), ['build', '--strict'], { cwd: site.root })
      return withRules(readFileSync(join(site.root, '_site/media/app.css'), 'utf8'), classes)
    }
    expect(await builtWith(await pack('core', site.root), await pack('assets', site.root))).toEqual(classes.slice(0, 2))
    site.write({ [CSS]: `${TAILWIND}@plugin "@tailwindcss/typography";\n@plugin "@tailwindcss/forms";` })
    expect(await builtWith('@tailwindcss/forms@0.5')).toEqual(classes)
  },
  300_000,
)
