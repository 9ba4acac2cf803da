import { describeData } from '../../../collection/describe-data.ts'
import type { KernelOptions } from '../../../kernel/load.ts'
import type { Needs } from '../../../kernel/parts.ts'
import type { ThreadSetup } from './protocol.ts'

export type SetupNeeds = Needs<
  'code' | 'config' | 'extensions' | 'fingerprints' | 'markdown' | 'project' | 'settings' | 'views'
>

/** What a thread needs to make the build's own pipeline, or why it cannot. */
export function threadSetupOf(needs: SetupNeeds, options: KernelOptions): ThreadSetup | string {
  const { code, config, extensions, fingerprints, markdown, project, settings, views } = needs
  const { whyDisabled, hasPlugins, pipeline } = markdown.prepared.htmlCache
  const { allowHtml, parser, threads } = config.markdown
  const { root } = project
  if (threads === false) return '"markdown.threads" is false'
  if (whyDisabled !== undefined) return whyDisabled
  if (!hasPlugins) return { allowHtml, parser, words: views.vocabulary.base, root, modules: markdown.modules }

  // A thread runs each `register` hook again, and no other.
  const late = markdown.extensionsWithPlugins.find((entry) => extensions.runsAfterRegister(entry))
  if (late) return `${late.name} has a plugin, and may prepare it after "register"`
  const shared = { pipeline, code: fingerprints.ofSite, transpiled: code.transpiled }
  if (threads === true) return { ...shared, site: { ...options, root } }

  // A config file may do anything, such as run a bundler. So the thread gets its values, and does not evaluate it.
  const inputs = Object.fromEntries(settings.inputs)
  const why = extensions.whyNotPure ?? (describeData(inputs).holdsCode ? 'the config holds code' : undefined)
  return (
    why ?? { ...shared, site: { root, env: {}, config: JSON.parse(JSON.stringify(inputs)), ignoresConfigFiles: true } }
  )
}
