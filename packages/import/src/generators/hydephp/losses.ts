import { asTexts } from '../../source/data.ts'
import type { Reading } from '../generator.ts'
import type { OldConfig } from './config.ts'
import type { SiteCode } from './php/site-code.ts'
import { statementsOf } from './php/syntax.ts'
import type { PageClass } from './sources.ts'

/** Hyde's Markdown does what these extensions of CommonMark do. */
const BUILT_IN =
  /(GithubFlavoredMarkdown|Attributes|Table|TaskList|Strikethrough|Autolink|Footnote|HeadingPermalink|DisallowedRawHtml|CommonMarkCore|FrontMatter|Torchlight|Emoji|DescriptionList)Extension$/

/** Reports the site's own PHP, and the settings that Hyde has no equal of. It gives the files that it has dealt with. */
export function noteLosses({ findings }: Reading, config: OldConfig, code: SiteCode, classes: PageClass[]): string[] {
  for (const name of asTexts(config.get('markdown.extensions')).filter((each) => !BUILT_IN.test(each)))
    findings.add('setting', 'Hyde lacks this extension of Markdown.', {
      file: 'config/markdown.php',
      value: name,
      hint: 'List a remark or rehype plugin that does the same under "markdown" in hyde.config.ts.',
    })

  const output = config.get('hyde.output_directory')
  if (typeof output === 'string' && output !== '_site')
    findings.add('setting', 'The old site was built into another folder than _site.', {
      value: output,
      hint: 'If your host publishes that folder, set "outputDirectory" in hyde.config.ts.',
    })

  for (const file of code.files.keys()) {
    const pageClass = classes.find((each) => each.file === file)
    const own = [...code.classes.values()].filter((each) => each.file === file)
    const methods = [...code.functions].filter(([name]) => own.some((each) => name.startsWith(`${each.name}::`)))
    const isBlank =
      own[0]?.parent === 'ServiceProvider' && methods.every(([, method]) => statementsOf(method.body).length === 0)
    if (pageClass)
      findings.add('note', "The pages of this class are now among Hyde's own, at their old addresses.", {
        file,
        value: pageClass.folder,
      })
    else if (!isBlank)
      findings.add(
        'component',
        "The site's own PHP does not come over, but for the redirects and the values that could be read from it.",
        {
          file,
          hint: 'If the site needs what it does, write that as an extension.',
        },
      )
  }
  return [...code.files.keys()]
}
