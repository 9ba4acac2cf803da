import { Scripts, SPREAD_KEY, unknownsIn } from '../../../script/index.ts'
import { asData, asList, type Data, isData } from '../../../source/data.ts'
import type { Reading } from '../../generator.ts'

const HUES =
  'slate gray zinc neutral stone red orange amber yellow lime green emerald teal cyan sky blue indigo violet purple fuchsia pink rose'
const SHADES = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950]

/** What configs import from Tailwind, as references to its own theme. */
const MODULES: Readonly<Record<string, Data>> = {
  colors: {
    ...Object.fromEntries(
      HUES.split(' ').map((hue) => [
        hue,
        Object.fromEntries(SHADES.map((shade) => [shade, `var(--color-${hue}-${shade})`])),
      ]),
    ),
    black: '#000',
    white: '#fff',
    transparent: 'transparent',
    current: 'currentColor',
  },
  defaultTheme: {
    fontFamily: {
      sans: ['ui-sans-serif', 'system-ui', 'sans-serif'],
      serif: ['ui-serif', 'Georgia', 'serif'],
      mono: ['ui-monospace', 'monospace'],
    },
    screens: { sm: '40rem', md: '48rem', lg: '64rem', xl: '80rem', '2xl': '96rem' },
  },
}

export interface TailwindConfig {
  /** The text of a config that holds only data, if there is anything to say. */
  contents?: string
  safelist: string[]
}

/** A build runs the config, so only its values come over. */
export function readTailwindConfig(file: string, { source, findings }: Reading): TailwindConfig {
  const importOf = (specifier: string): Data | undefined => {
    const name = /^tailwindcss\/(colors|defaultTheme)(\.js)?$/.exec(specifier)?.[1]
    return name === undefined ? undefined : { ...MODULES[name], default: MODULES[name] }
  }
  const scripts = new Scripts(source, { importOf })
  const exported = scripts.exportsOf(file).default
  const config = asData(exported)
  const lost = (value: string, line?: number): undefined =>
    void findings.add('setting', 'This part of the Tailwind config is code or needs a package, so it was left out.', {
      file,
      line,
      value,
      hint: 'Install what it needs, and add it to resources/assets/app.css.',
    })
  if (!isData(exported)) lost(file)

  const plain = (value: unknown, path: string[]): unknown => {
    if (Array.isArray(value)) return value.map((item) => plain(item, path)).filter((item) => item !== undefined)
    // A colour that is Tailwind's own of that name would refer to itself.
    if (value === `var(--color-${path.slice(-2).join('-')})`) return undefined
    if (value === null || /^(string|number|boolean|undefined)$/.test(typeof value)) return value
    if (!isData(value)) return lost(path.join('.'), unknownsIn(value)[0]?.place.line)
    const entries = Object.entries(value).filter(([key]) => key !== 'default' || !isData(value.slate))
    return Object.fromEntries(
      entries.map(([key, item]) => [key, key === SPREAD_KEY ? lost(path.join('.')) : plain(item, [...path, key])]),
    )
  }
  for (const plugin of asList(config.plugins)) {
    const [unknown] = unknownsIn(plugin)
    if (unknown?.module !== '@tailwindcss/typography') lost(unknown?.module ?? 'plugins', unknown?.place.line)
  }
  const theme = asData(plain(config.theme, ['theme']))
  return {
    contents:
      Object.keys(theme).length > 0
        ? `export default ${JSON.stringify({ theme }, null, 2).replace(/^(\s*)"([a-z_]\w*|\d+)":/gim, '$1$2:')}\n`
        : undefined,
    safelist: asList(config.safelist).filter((name): name is string => typeof name === 'string' && !/["{}]/.test(name)),
  }
}
