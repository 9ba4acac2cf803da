import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { Findings } from '../findings.ts'
import type { Document } from '../plan/links/documents.ts'

/** What `hyde validate --json` prints for each. */
interface DeadLink {
  kind: 'link' | 'anchor' | 'image'
  link: string
  file: string | null
  line: number | null
  pages: string[]
}

const MESSAGES = {
  image: 'This image is missing.',
  link: 'This link leads nowhere.',
  anchor: 'This link leads to a page that has no such heading.',
}

function runValidate(root: string): Promise<{ stdout: string; stderr: string }> {
  const core = dirname(createRequire(import.meta.url).resolve('@hyde/core/package.json'))
  const args = [join(core, 'bin/hyde.js'), 'validate', '--json', '--root', root]
  // It exits with 1 if it finds any, which is no failure here.
  return new Promise((resolve) =>
    execFile(process.execPath, args, { maxBuffer: 2 ** 29 }, (_, stdout, stderr) => resolve({ stdout, stderr })),
  )
}

/** Runs the link check, and makes a finding of each dead link. It gives their number, or nothing if the check failed. */
export async function findDeadLinks(
  root: string,
  documents: Document[],
  findings: Findings,
): Promise<number | undefined> {
  const { stdout, stderr } = await runValidate(root)
  if (!stdout.startsWith('[')) {
    findings.add('build', 'The links could not be checked.', {
      value: stderr.trim().split('\n').at(-1),
      hint: 'Run "hyde validate".',
    })
    return undefined
  }
  const alreadyDead = new Set(
    documents.flatMap(({ file, links }) => links.flatMap(([{ link }, target]) => (target ? [] : `${file}\0${link}`))),
  )
  const dead = JSON.parse(stdout) as DeadLink[]
  for (const { kind, link, file, line, pages } of dead) {
    const wasDead = kind !== 'anchor' && alreadyDead.has(`${file}\0${link}`)
    findings.add(
      'link',
      wasDead ? `${MESSAGES[kind]} The old site's files do not have its target either.` : MESSAGES[kind],
      {
        file: file ?? undefined,
        line: line ?? undefined,
        value: file === null ? `${link}, on ${pages[0]}` : link,
        isInProject: true,
      },
    )
  }
  return dead.length
}
