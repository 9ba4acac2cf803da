import { posix } from 'node:path'
import type { OldFile, ProjectFile } from '../../../old-site.ts'
import type { Reading } from '../../generator.ts'
import type { OldConfig } from '../config.ts'
import { joined } from '../sources.ts'
import { isStock } from '../stock.ts'
import { bundleOf } from './scripts.ts'
import { convertSheet, handWrittenPartOf, isCompiledTailwind } from './styles.ts'
import { readTailwindConfig } from './tailwind-config.ts'

const [STYLES, SCRIPT] = ['resources/assets/app.css', 'resources/assets/app.js']
const TAILWIND_IMPORT = /@import\s+["']tailwindcss["'][^;]*;/
const STOCK_SAFELIST = /^(prose.*|dark:prose-invert|text-(left|center|right)|m[lxr]-auto|[mp][xy]-[048])$/
/** The notes in HydePHP's own files tell how to run Vite or Mix. */
const STOCK_NOTE = /^\s*(\/\*(?:(?!\*\/).)*Hyde(?:(?!\*\/).)*\*\/\s*)+/s

export interface Design {
  /** Whether the site's own markup has classes, which are then Tailwind's. */
  usesClasses: boolean
  /** Without Hyde's theme, the text needs the styles of even an unedited Tailwind config. */
  hasOwnFrame: boolean
}

/** The media folder, the style sheet and the script. */
export class Assets {
  readonly files: OldFile[] = []
  readonly projectFiles: ProjectFile[] = []
  readonly accountedFor: string[] = []
  /** The names of the media files that the new site has, compiled ones too. */
  readonly media = new Set<string>()
  readonly source: string
  /** The media's folder in the output. */
  readonly folder: string
  bundlesAlpine = false

  constructor(
    private readonly reading: Reading,
    private readonly config: OldConfig,
    design: Design,
  ) {
    const { source } = reading
    const typed = joined(config.text('hyde.media_directory') ?? '_media')
    this.source = [joined(config.text('hyde.source_root') ?? '', typed), typed].find(source.isFolder) ?? typed
    this.folder = posix.basename(typed).replace(/^_+/, '')
    for (const file of source.list(this.source, (path) => posix.basename(path).startsWith('.'))) {
      const name = file.slice(this.source.length + 1)
      if (/^(app\.(css|js)(\.map|\.LICENSE\.txt)?|mix-manifest\.json)$/.test(name)) this.accountedFor.push(file)
      else this.#addMedia(name)
    }
    this.#addStyles(design)
    this.#addScript()
  }

  get needsCompiler(): boolean {
    return this.projectFiles.some(({ path }) => path === STYLES || path === SCRIPT)
  }

  get hasMediaScript(): boolean {
    return this.media.has('app.js') && !this.projectFiles.some(({ path }) => path === SCRIPT)
  }

  #addMedia(name: string): void {
    const source = `${this.source}/${name}`
    this.media.add(name)
    this.files.push({ source, address: `${this.folder}/${name}` })
    if (this.folder !== 'media' || /^app\.(css|js)$/.test(name))
      this.projectFiles.push({ path: `_${this.folder}/${name}`, source })
  }

  #textOf(file: string): string {
    return this.reading.source.isFile(file) ? this.reading.source.text(file) : ''
  }

  #addStyles({ usesClasses, hasOwnFrame }: Design): void {
    const { source, findings } = this.reading
    const configFile = source.firstFile(['js', 'cjs', 'mjs', 'ts'].map((ending) => `tailwind.config.${ending}`))
    this.accountedFor.push(STYLES, ...(configFile ? [configFile] : []))
    const compiled = this.#textOf(`${this.source}/app.css`)
    if (compiled.trim() !== '' && !isCompiledTailwind(compiled)) {
      this.#addMedia('app.css')
      return
    }
    const isOwn = (file = ''): boolean => this.#textOf(file).trim() !== '' && !isStock(this.#textOf(file))
    const byHand = handWrittenPartOf(compiled)
    if (!usesClasses && !isOwn(STYLES) && !byHand) return

    const sheets = new Map<string, string>()
    const needed = new Set(isOwn(STYLES) ? [STYLES] : [])
    for (const file of needed) {
      if (!file.endsWith('.css')) {
        this.projectFiles.push({ path: file, source: file })
        continue
      }
      const { text, needs } = convertSheet(file, this.reading, this.source)
      sheets.set(file, text)
      for (const each of needs) needed.add(each)
    }
    const loadsConfig = this.config.version === 1 || !isOwn(STYLES) || /^\s*@config/m.test(this.#textOf(STYLES))
    const { contents, safelist = [] } =
      configFile && loadsConfig && (hasOwnFrame || isOwn(configFile))
        ? readTailwindConfig(configFile, this.reading)
        : {}
    const listed = safelist.filter((name) => !STOCK_SAFELIST.test(name))
    const setup = [
      '@plugin "@tailwindcss/typography";',
      contents && '@config "../../tailwind.config.js";',
      listed.length > 0 && `@source inline("${listed.join(' ')}");`,
    ]
    const own = (sheets.get(STYLES) ?? '@import "tailwindcss";')
      .replace(STOCK_NOTE, '')
      .replace(TAILWIND_IMPORT, (line) => [line, ...setup].filter(Boolean).join('\n'))
    sheets.set(STYLES, `${[own.trim(), byHand].filter(Boolean).join('\n\n')}\n`)
    for (const [path, text] of sheets)
      this.projectFiles.push({ path, source: needed.has(path) ? path : undefined, contents: text })
    if (contents && own.includes('@config'))
      this.projectFiles.push({ path: 'tailwind.config.js', source: configFile, contents })
    this.media.add('app.css')
    if (this.config.version === 1)
      findings.add(
        'note',
        'The site was styled with Tailwind 3, and Hyde has Tailwind 4, in which a few classes differ.',
        {
          hint: 'See https://tailwindcss.com/docs/upgrade-guide.',
        },
      )
  }

  /** A script that needs packages comes over as it was last compiled. */
  #addScript(): void {
    const { source, findings } = this.reading
    const bundle = source.isFile(SCRIPT) ? bundleOf(SCRIPT, source) : undefined
    const compiled = this.#textOf(`${this.source}/app.js`)
    // Vite and Mix write a file even for an empty script.
    const isCompiled =
      compiled.replace(/\/\*.*?\*\//gs, '').trim() !== '' && !(bundle?.isEmpty && /webpack|\.O=|^import/.test(compiled))
    this.accountedFor.push(SCRIPT)
    if (bundle && !bundle.isEmpty && bundle.missing.length === 0) {
      for (const file of bundle.files) {
        const contents =
          file === SCRIPT
            ? source
                .text(file)
                .replace(STOCK_NOTE, '')
                .replace(/^import ['"].*app\.css['"];?\n/m, '')
            : undefined
        this.projectFiles.push(
          contents === undefined ? { path: file, source: file } : { path: file, source: file, contents },
        )
      }
      this.media.add('app.js')
      return
    }
    if (isCompiled) this.#addMedia('app.js')
    if (!bundle || bundle.isEmpty) return
    this.bundlesAlpine = isCompiled && bundle.missing.includes('alpinejs')
    for (const file of bundle.files)
      this.projectFiles.push({ path: file === SCRIPT ? 'resources/assets/app.old.js' : file, source: file })
    findings.add(
      'setting',
      `The script imports what is not installed, so it is not compiled${isCompiled ? '. Its last compiled form is in use' : ''}.`,
      {
        file: SCRIPT,
        value: bundle.missing.join(', '),
        hint: `Install that and @hyde/assets, and rename resources/assets/app.old.js to app.js.${isCompiled ? ' Then delete _media/app.js and its tag in resources/views/slots/scripts.edge.' : ''}`,
      },
    )
  }
}
