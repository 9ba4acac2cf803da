import type { Diagnostic } from '../diagnostics/hyde-error.ts'
import type { Route } from '../routes/route.ts'
import type { Scope } from '../scopes/scope.ts'

export interface BuildOptions {
  /** Fail on any warning or dead link, before the output is touched. */
  strict?: boolean
  /** Also remove files that Hyde did not write, except dotfiles and `CNAME`. */
  clean?: boolean
  /** Keep the output of each page whose inputs have not changed, as `hyde build` does, and do not render it. */
  reusePages?: boolean
  /** Called once if another build of the project is running, which this one then waits for. */
  onWait?(): void
  /** Called after each route. */
  onProgress?(done: number, total: number): void
  /** Called after each derived file that had to be made. `total` grows while pages render. */
  onDerived?(done: number, total: number): void
}

/** Paths are from the output directory. */
export interface BuildResult {
  /** Absolute. */
  outputDirectory: string
  /** Every file of the site. */
  files: string[]
  /** Those that were new or had changed. */
  written: string[]
  removed: string[]
  warnings: Diagnostic[]
}

export interface GeneratedFile {
  /** From the generator's directory. */
  path: string
  contents: string | Uint8Array
}

/** What a generator can see of the site. */
export interface RenderedSite {
  /** The finished HTML or other text of a route. */
  read(route: Route): Promise<string>
  /** A text that changes whenever the route's contents do. In a build, it spares reading them. */
  hashOf(route: Route): Promise<string>
}

/** Makes files whose names are known only once the pages are rendered. They are checked and written like any other. */
export interface OutputGenerator {
  /** The folder in the output that the files go in. */
  directory: string
  /** Starts the generator while the pages still render. Each question to `site` then waits for its route. */
  concurrent?: boolean
  /** Runs the generator once in each scope, with `directory` below that scope's folder. */
  perScope?: boolean
  generate(site: RenderedSite): Iterable<GeneratedFile> | Promise<Iterable<GeneratedFile>>
}

/** A generator at work. `settled` never rejects. */
export type GeneratorRun = { settled: Promise<unknown>; files(): Promise<Iterable<GeneratedFile>> }

export interface BoundGenerator extends Omit<OutputGenerator, 'generate'> {
  start(site: RenderedSite, scope?: Scope): GeneratorRun
}

/** What extensions have asked to run, by the moment at which it runs. */
export interface BuildSteps {
  booting: (() => Promise<unknown>)[]
  /** Told how many source files there are, before any is read. */
  filesFound: ((count: number) => void)[]
  booted: (() => Promise<unknown>)[]
  before: (() => Promise<unknown>)[]
  generators: BoundGenerator[]
  /** What a strict build runs on the finished files, before it writes them. */
  checks: ((site: RenderedSite, files: string[]) => Promise<void>)[]
  after: ((result: BuildResult) => Promise<unknown>)[]
}
