export interface PackageManager {
  name: 'npm' | 'pnpm' | 'yarn'
  version?: string
}

/** The one that started this program. Each says so in the same variable, as in `pnpm/10.0.0 node/v22.0.0`. */
export function currentPackageManager(): PackageManager {
  const [, name, version] = /^(pnpm|yarn)\/(\d[\w.-]*)/.exec(process.env.npm_config_user_agent ?? '') ?? []
  return name === 'pnpm' || name === 'yarn' ? { name, version } : { name: 'npm' }
}
