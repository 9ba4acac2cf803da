import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { median } from './measure.mjs'
import { HYDE } from './sites.mjs'

/** Seconds from a save to the new HTML, as a browser gets it: wait for the reload event, then fetch the page. */
export async function saveToHtml(root, saves) {
  const server = spawn(HYDE[0], [HYDE[1], 'serve', '--port', '0'], { cwd: root, stdio: ['ignore', 'pipe', 'inherit'] })
  try {
    const [url] = /http:\S+/.exec(await once(server.stdout, 'data'))
    const page = async () => (await fetch(`${url}posts/post-1.html`)).text()
    await page()
    const events = (await fetch(`${url}__hyde/events`)).body.getReader()
    await events.read()
    const times = []
    for (let save = 0; save < saves; save++) {
      await setTimeout(500)
      const start = performance.now()
      appendFileSync(join(root, '_posts/post-1.md'), `\nSave number ${save}.\n`)
      await events.read()
      if (!(await page()).includes(`Save number ${save}.`)) throw new Error('The preview gave a stale page.')
      times.push((performance.now() - start) / 1000)
    }
    await events.cancel()
    return median(times)
  } finally {
    server.kill()
    await once(server, 'close')
  }
}
