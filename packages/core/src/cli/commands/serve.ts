import { standalone, UsageError } from '../arguments.ts'
import { siteOptions } from './build.ts'

const { drafts: _alwaysOn, ...optionsOfSite } = siteOptions ?? {}

export const serveCommand = standalone({
  name: 'serve',
  description: 'Preview the site with its drafts, and reload the browser on every change',
  options: {
    host: { type: 'string', description: 'The address to listen on (default: localhost)' },
    port: { type: 'string', description: 'The port, or the first to try (default: 8080)' },
    open: { type: 'boolean', description: 'Open the site in the browser' },
    ...optionsOfSite,
  },
  async runAlone({ options: { host = 'localhost', port = '8080', open }, site, print }) {
    const hint = 'Give a number from 1 to 65535, or 0 for any free one.'
    if (!/^\d+$/.test(String(port)) || Number(port) > 65_535) throw new UsageError(`"${port}" is not a port.`, { hint })
    const { serve } = await import('../../serve/serve.ts')
    const address = { host: String(host), port: Number(port) }
    await serve({ ...address, open: open === true, site: { ...site, drafts: true, preview: true }, print })
  },
})
