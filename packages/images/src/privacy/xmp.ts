import { escapeXml } from '@hyde/core'
import { Parser } from 'htmlparser2'

const CREDITS: Readonly<Record<string, string>> = { 'dc:creator': 'rdf:Seq', 'dc:rights': 'rdf:Alt' }
// The parser slows down on deep nesting, and no real packet has this much before its credits.
const MOST_BYTES = 256 * 1024

export const EMPTY_XMP = '<x:xmpmeta xmlns:x="adobe:ns:meta/"/>'

/** An XMP packet with only the creator and the rights, or nothing if it names neither. */
export function cleanXmp(packet: Buffer): Buffer | undefined {
  const xml = packet.toString('utf8', 0, MOST_BYTES)
  if (!Object.keys(CREDITS).some((name) => xml.includes(name))) return undefined
  const properties = [...creditsIn(xml)].map(
    ([name, items]) => `<${name}><${CREDITS[name]}>${items.join('')}</${CREDITS[name]}></${name}>`,
  )
  if (properties.length === 0) return undefined
  return Buffer.from(
    '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?><x:xmpmeta xmlns:x="adobe:ns:meta/">' +
      '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">' +
      `<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/">${properties.join('')}` +
      '</rdf:Description></rdf:RDF></x:xmpmeta><?xpacket end="w"?>',
  )
}

/** The list items of each credit, as XML. */
function creditsIn(xml: string): Map<string, string[]> {
  const credits = new Map<string, string[]>()
  let property: string | undefined
  let language: string | undefined
  let text = ''
  const add = (name: string, value: string): void => {
    if (!value.trim()) return
    const attribute = name === 'dc:rights' ? ` xml:lang="${escapeXml(language ?? 'x-default')}"` : ''
    const items = credits.get(name) ?? []
    items.push(`<rdf:li${attribute}>${escapeXml(value.trim())}</rdf:li>`)
    credits.set(name, items)
  }
  const handlers: ConstructorParameters<typeof Parser>[0] = {
    onopentag(name, attributes) {
      if (Object.hasOwn(CREDITS, name)) property = name
      language = attributes['xml:lang']
      text = ''
      for (const credit in CREDITS) add(credit, attributes[credit] ?? '')
    },
    ontext(more) {
      text += more
    },
    onclosetag(name, isImplied) {
      if (property && !isImplied && (name === 'rdf:li' || name === property)) add(property, text)
      if (name === property) property = undefined
      text = ''
    },
  }
  new Parser(handlers, { xmlMode: true }).end(xml)
  return credits
}
