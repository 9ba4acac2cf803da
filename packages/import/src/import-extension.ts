import { HydeExtension, type HydeKernel } from '@hyde/core'

/** Adds `hyde import`. A build loads nothing more of the package than this. */
export class ImportExtension extends HydeExtension {
  static override readonly pure = true

  override register(kernel: HydeKernel): void {
    kernel.addCommand({
      name: 'import',
      description: 'Bring over a site from HydePHP, Jekyll, Hugo, VitePress, Docusaurus or MkDocs',
      arguments: ['FOLDER'],
      options: {
        from: { type: 'string', description: 'The generator, if Hyde does not recognise it' },
        'dry-run': { type: 'boolean', description: 'Report what would come over, and write nothing' },
        json: { type: 'boolean', description: 'Print the report as JSON, for tools' },
      },
      run: async (context) => (await import('./command.ts')).runImport(context),
    })
  }
}
