import type { SourceFolder } from '../../../source/source-folder.ts'
import { evaluate } from './evaluate.ts'
import { childrenOf, type NodeOf, nameOf, type PhpNode, parseFile } from './syntax.ts'

export interface SiteClass {
  name: string
  file: string
  parent?: string
  /** Its constants and properties, as `self::name`. */
  values: Map<string, unknown>
}

/** The PHP in a site's `app` folder, parsed and never run. */
export interface SiteCode {
  files: Map<string, PhpNode[]>
  classes: Map<string, SiteClass>
  /** By `name` or `Class::name`. */
  functions: Map<string, NodeOf<'function' | 'method'>>
}

const FRAMEWORK_FILES = /^app\/(storage|bootstrap\.php|config\.php)$/

export function readSiteCode(source: SourceFolder): SiteCode {
  const code: SiteCode = { files: new Map(), classes: new Map(), functions: new Map() }
  const visit = (node: PhpNode, file: string): void => {
    if (node.kind === 'function') code.functions.set(node.name.name, node)
    else if (node.kind !== 'class') for (const child of childrenOf(node)) visit(child, file)
    else if (node.name) {
      const { name } = node.name
      const values = new Map<string, unknown>()
      for (const member of node.body) {
        if (member.kind === 'method') code.functions.set(`${name}::${member.name.name}`, member)
        const declared =
          member.kind === 'propertystatement'
            ? member.properties
            : member.kind === 'classconstant'
              ? member.constants
              : []
        for (const { name: key, value } of declared)
          if (value) values.set(`self::${key.name}`, evaluate(value, { source, file, env: {}, variables: values }))
      }
      code.classes.set(name, { name, file, parent: nameOf(node.extends), values })
    }
  }
  for (const file of source.list('app', (path) => FRAMEWORK_FILES.test(path))) {
    if (!file.endsWith('.php') || file.endsWith('.blade.php')) continue
    const nodes = parseFile(source.text(file)) ?? []
    code.files.set(file, nodes)
    for (const node of nodes) visit(node, file)
  }
  return code
}
