import { SaxesParser } from 'saxes'

/** Parses XML strictly, namespaces included, and throws if it is not well-formed. */
export function parseXml(xml) {
  const element = (name, attributes, namespace) => ({
    name,
    attributes,
    namespace,
    text: '',
    children: [],
    all(wanted) {
      return this.children.flatMap((child) => (child.name === wanted ? [child] : child.all(wanted)))
    },
    texts(wanted) {
      return this.all(wanted).map(({ text }) => text)
    },
    child(wanted) {
      return this.children.find((child) => child.name === wanted)
    },
  })
  const open = [element('', {}, '')]
  const parser = new SaxesParser({ xmlns: true })
  parser.on('opentag', ({ name, attributes, uri }) => {
    const values = Object.fromEntries(Object.values(attributes).map(({ name, value }) => [name, value]))
    const child = element(name, values, uri)
    open.at(-1).children.push(child)
    open.push(child)
  })
  parser.on('closetag', () => open.pop())
  for (const event of ['text', 'cdata']) parser.on(event, (text) => (open.at(-1).text += text))
  parser.write(xml).close()
  return open[0].children[0]
}
