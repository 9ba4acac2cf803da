/** Where the code that a site brings lies, noted as it is loaded. The cache and the preview follow it from here. */
export class SiteCode {
  /** The entry files of all of it: the config, its plugins and the extension packages. */
  readonly entries = new Set<string>()
  /** Those that are evaluated anew for each kernel. */
  readonly evaluatedEntries = new Set<string>()
}
