import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import { type AddressInfo, isIP } from 'node:net'
import { hostname } from 'node:os'
import { HydeError } from '../api.ts'
import { codeOf, messageOf } from '../engine/diagnostics/hyde-error.ts'

type Listening = { servers: Server[]; port: number }

const PORTS_TO_TRY = 50

const isLoopback = (name: string): boolean => /^(localhost|.+\.localhost|127(\.\d+){3}|::1)$/.test(name)

/** Listens on the first free port from `firstPort` on. */
export async function listen(host: string, firstPort: number, handler: RequestListener): Promise<Listening> {
  for (let port = firstPort; ; port++) {
    const servers: Server[] = []
    const bind = async (address: string, at: number): Promise<number> => {
      const server = createServer(handler).listen(at, address)
      await once(server, 'listening')
      servers.push(server)
      return (server.address() as AddressInfo).port
    }
    try {
      const bound = await bind(host === 'localhost' ? '127.0.0.1' : host, firstPort === 0 ? 0 : port)
      // Browsers try IPv6 first for localhost, and would reach whatever else has the port there.
      if (host === 'localhost')
        await bind('::1', bound).catch((error) => codeOf(error) === 'EADDRINUSE' && Promise.reject(error))
      return { servers, port: bound }
    } catch (cause) {
      for (const server of servers) server.close()
      if (codeOf(cause) === 'EADDRINUSE' && port < Math.min(firstPort + PORTS_TO_TRY, 65_535)) continue
      throw new HydeError(`Cannot listen on ${host}, port ${port}: ${messageOf(cause)}`, {
        cause,
        hint: 'Give another --port, or a --host that is an address of this machine.',
      })
    }
  }
}

/** A foreign name that points at this machine would let a web page read the drafts (DNS rebinding). */
export function isOwnHost(header: string | undefined, host: string): boolean {
  const [, address, plain] = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/.exec(header?.toLowerCase() ?? '') ?? []
  const name = address ?? plain
  if (name === undefined) return false
  if (isLoopback(name) || name === host.toLowerCase()) return true
  const machine = hostname().toLowerCase()
  return !isLoopback(host) && (isIP(name) !== 0 || name === machine || name === `${machine}.local`)
}
