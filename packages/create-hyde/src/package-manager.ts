import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'

export interface PackageManager {
  name: 'npm' | 'pnpm' | 'yarn'
  version?: string
}

/** The one that started this program. Each says so in the same variable, as in `pnpm/10.0.0 node/v22.0.0`. */
export function currentPackageManager(): PackageManager {
  const [, name, version] = /^(pnpm|yarn)\/(\d[\w.-]*)/.exec(process.env.npm_config_user_agent ?? '') ?? []
  return name === 'pnpm' || name === 'yarn' ? { name, version } : { name: 'npm' }
}

/** Makes the installed packages and the lock file agree with `package.json`, and tells whether that worked. */
export function runInstall({ name }: PackageManager, directory: string): boolean {
  // In CI, pnpm and Yarn would refuse to change a lock file.
  const command = name === 'pnpm' ? 'pnpm install --no-frozen-lockfile' : `${name} install`
  const env = { ...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' }
  // Through a shell, since on Windows a package manager is a script.
  return spawnSync(command, { cwd: resolve(directory), env, shell: true, stdio: 'inherit' }).status === 0
}
