import { posix } from 'node:path'
import type { OldRedirect } from '../../old-site.ts'
import { asData, isData } from '../../source/data.ts'
import type { Reading } from '../generator.ts'
import type { OldConfig } from './config.ts'
import { evaluate, noteAssignment, PhpCall, type Surroundings } from './php/evaluate.ts'
import type { SiteCode } from './php/site-code.ts'
import { childrenOf, nameOf, type PhpNode, variableName } from './php/syntax.ts'

/** The redirects of the config, and those that providers and build tasks make of values that can be read. */
export function readRedirects(
  { source, findings }: Reading,
  config: OldConfig,
  code: SiteCode,
  keys: ReadonlySet<string>,
): OldRedirect[] {
  const redirects: OldRedirect[] = []
  const add = (path: string, destination: string, file: string): void => {
    const from = `/${path.replace(/^\/+|\.html$/g, '')}.html`
    if (/^([a-z][\w+.-]*:|\/)/i.test(destination)) return void redirects.push({ from, to: { link: destination }, file })
    // A browser starts at the redirect's own folder, though people often write a route key.
    const near = posix.join(posix.dirname(from), destination)
    const isPage = (link: string): boolean => keys.has(link.replace(/^\/|(\.html)?(#.*)?$/g, ''))
    redirects.push({ from, to: { link: !isPage(near) && isPage(destination) ? `/${destination}` : near }, file })
  }
  for (const [path, destination] of Object.entries(asData(config.take('hyde.redirects'))))
    if (typeof destination === 'string') add(path, destination, 'config/hyde.php')

  const visit = (node: PhpNode, around: Surroundings): void => {
    if (node.kind === 'class')
      for (const [key, value] of code.classes.get(node.name?.name ?? '')?.values ?? []) around.variables.set(key, value)
    noteAssignment(node, around)
    const list = node.kind === 'foreach' ? listOf(node.source, around, config) : undefined
    if (node.kind === 'foreach' && node.body && (isData(list) || Array.isArray(list))) {
      for (const [key, value] of Object.entries(list)) {
        const variables = new Map(around.variables)
          .set(variableName(node.key) ?? '', key)
          .set(variableName(node.value) ?? '', value)
        visit(node.body, { ...around, variables })
      }
      return
    }
    const owner =
      node.kind === 'new'
        ? node.what
        : node.kind === 'call' && node.what.kind === 'staticlookup'
          ? node.what.what
          : undefined
    const call = nameOf(owner) === 'Redirect' ? evaluate(node, around) : undefined
    if (!(call instanceof PhpCall)) {
      for (const child of childrenOf(node)) visit(child, around)
      return
    }
    const { path, destination } = call.argumentsAs('path', 'destination')
    if (typeof path === 'string' && typeof destination === 'string') add(path, destination, around.file)
    else
      findings.add('address', 'Only running PHP would tell what this redirects, so it was left out.', {
        file: around.file,
        line: node.loc?.start.line,
        hint: 'Add it to config/redirects.ts.',
      })
  }
  for (const [file, nodes] of code.files) {
    const around = { source, file, env: config.env, variables: new Map() }
    if (source.text(file).includes('Redirect')) for (const node of nodes) visit(node, around)
  }
  return redirects
}

function listOf(node: PhpNode, around: Surroundings, config: OldConfig): unknown {
  const key = node.kind === 'call' && nameOf(node.what) === 'config' ? node.arguments[0] : undefined
  return key?.kind === 'string' ? config.get(key.value) : evaluate(node, around)
}
