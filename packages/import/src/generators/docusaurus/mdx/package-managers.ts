const COMMAND = /\bnpm +([\w-]+)([^\n&|;#]*?)(?=[ \t]*(?:[\n&|;#]|$))/g
const FLAGS: Record<string, [yarn: string, pnpm: string]> = {
  '--save': ['', ''],
  '-S': ['', ''],
  '--save-dev': ['--dev', '--save-dev'],
  '--save-exact': ['--exact', '--save-exact'],
  '--save-optional': ['--optional', '--save-optional'],
  '--': ['', ''],
}

/** The same commands for Yarn and pnpm. It gives none if one of them has no sure equal. */
export function inOtherPackageManagers(commands: string): Record<string, string> {
  const others = (['yarn', 'pnpm'] as const).map((manager) => {
    const text = commands.replace(COMMAND, (typed, verb: string, rest: string) => {
      return translated(manager, verb, rest.split(/\s+/).filter(Boolean)) ?? typed
    })
    return [manager === 'yarn' ? 'Yarn' : manager, text.replace(/\bnpx(?= )/g, `${manager} dlx`)] as const
  })
  const isSure = others.every(([, text]) => text !== commands && text.search(COMMAND) === -1)
  return isSure ? Object.fromEntries(others) : {}
}

function translated(manager: 'yarn' | 'pnpm', verb: string, words: string[]): string | undefined {
  const rest = words.map((word) => (Object.hasOwn(FLAGS, word) ? FLAGS[word]?.[manager === 'yarn' ? 0 : 1] : word))
  const hasNames = words.some((word) => !word.startsWith('-'))
  const equal = /^(i|install|add)$/.test(verb)
    ? hasNames
      ? 'add'
      : 'install'
    : /^(un|uninstall|remove|rm)$/.test(verb)
      ? 'remove'
      : /^(init|create)$/.test(verb) && hasNames
        ? 'create'
        : /^(run|test|start|init|link|publish|pack)$/.exec(verb)?.[0]
  if (equal === undefined) return undefined
  const global = manager === 'yarn' ? words.find((word) => /^(-g|--global)$/.test(word)) : undefined
  return [manager, global && 'global', equal, ...rest.filter((word) => word !== global)].filter(Boolean).join(' ')
}
