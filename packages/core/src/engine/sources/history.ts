import { dirname, join } from 'node:path'
import { codeOf } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import { type PageDate, parseDate } from './matter/page-date.ts'
import { isWithin, shownPath } from './paths.ts'
import { isPresent, realPath } from './stat.ts'

/** The last commit that changed a file. */
export interface Commit {
  date: PageDate
  /** How many commits to the site's sources came after it. Unlike the date, this keeps their order after a rebase. */
  age: number
}

/** Each file's last commit, by its path from `top`. The date is missing where the history ends too early. */
type Log = { top: string; commits: Map<string, { date?: string; age: number }> }

// These undo what a user's own git config could change in the output.
const LOG = 'log -z --name-only --root --no-renames --no-follow --no-relative --no-show-signature --no-color'.split(' ')
// A path never starts with a slash, so that marks a commit. `%D` has "grafted" where a shallow clone ends.
const FORMAT = '--format=/%aI %D'
const NO_DATES = 'Pages get no date from git'

/** When each source was last committed. One git call answers for all, when the first is asked for. */
export class History {
  /** A preview asks git again in each round. */
  #log?: Log & { round: number }

  constructor(
    private readonly needs: Needs<'config' | 'diagnostics' | 'extensions' | 'project' | 'settings' | 'tracer'>,
  ) {}

  dateOf(sourcePath: string | undefined): PageDate | undefined {
    const { config, settings, tracer } = this.needs
    if (config.lastUpdated !== 'git' || !settings.isKept('lastUpdated') || sourcePath === undefined) return undefined
    // A replay looks the date up again, and so gives the notes that still apply.
    const date = tracer.untraced(() => this.lastCommitOf(sourcePath)?.date)
    tracer.note('git date', sourcePath, date?.toISOString())
    return date
  }

  lastCommitOf(sourcePath: string): Commit | undefined {
    const { diagnostics, project, tracer } = this.needs
    if (this.#log?.round !== tracer.round) this.#log = { ...this.#read(), round: tracer.round }
    const { top, commits } = this.#log
    if (commits.size === 0) return undefined
    const path = shownPath(top, realPath(project.path(sourcePath))).normalize('NFC')
    const commit = commits.get(path)
    if (commit && commit.date === undefined) {
      const advice = 'Fetch the whole history: "git fetch --unshallow", or "fetch-depth: 0" in GitHub Actions.'
      diagnostics.notice(
        `This git clone is shallow, so pages that changed before its oldest commit get no date. ${advice}`,
      )
    }
    const date = commit?.date === undefined ? undefined : parseDate(commit.date)
    return commit && date && { date, age: commit.age }
  }

  #read(): Log {
    const { diagnostics, extensions, project } = this.needs
    const top = findRepository(realPath(project.root))
    const none = (reason: string): Log => {
      diagnostics.notice(`${NO_DATES}: ${reason}`)
      return { top: '', commits: new Map() }
    }
    if (top === undefined) return none('the project is not in a git repository.')

    const sources = project.sourceDirectoriesWith(extensions.pageClasses.keys())
    const all = [project.root, ...sources, ...project.linkTargets.values()]
    const real = new Set(all.map((path) => realPath(project.path(path))))
    const root = realPath(project.root)
    const paths = [...real].filter((path) => path === root || (isWithin(top, path) && !isWithin(root, path)))
    const args = ['--literal-pathspecs', ...LOG, FORMAT, '--', ...paths.map((path) => shownPath(top, path))]
    const { spawnSync } = process.getBuiltinModule('node:child_process')
    const { error, status, stdout, stderr } = spawnSync('git', args, { cwd: top, encoding: 'utf8', maxBuffer: 2 ** 29 })
    if (error) return none(codeOf(error) === 'ENOENT' ? 'git is not installed.' : error.message)
    return status === 0 ? { top, commits: readLog(stdout) } : none(stderr.trim().split('\n')[0] ?? '')
  }
}

function findRepository(folder: string): string | undefined {
  if (isPresent(join(folder, '.git'))) return folder
  return dirname(folder) === folder ? undefined : findRepository(dirname(folder))
}

/** The newest commit comes first. The oldest one of a shallow clone seems to add every file, so its date is not theirs. */
function readLog(output: string): Log['commits'] {
  const commits: Log['commits'] = new Map()
  let age = -1
  let date: string | undefined
  for (const field of output.split('\0')) {
    const [, committed, marks = ''] = /^\/(\S+) (.*)/.exec(field) ?? []
    const path = field.replace(/^\n/, '').normalize('NFC')
    if (committed) [age, date] = [age + 1, marks.split(', ').includes('grafted') ? undefined : committed]
    else if (!commits.has(path)) commits.set(path, { date, age })
  }
  return commits
}
