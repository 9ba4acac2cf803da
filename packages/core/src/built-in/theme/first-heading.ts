import { Parser } from 'htmlparser2'

/** Where the first `<h1>` of some HTML starts and ends. Unless `anywhere` is set, it must be the first element. */
export function findFirstHeading(html: string, anywhere: boolean): { start: number; end?: number } | undefined {
  let heading: { start: number; end?: number } | undefined
  const parser: Parser = new Parser(
    {
      onopentagname(name) {
        if (name === 'h1') heading ??= { start: parser.startIndex }
        if (!heading && !anywhere) parser.pause()
      },
      onclosetag(name, isImplied) {
        if (!heading || name !== 'h1') return
        // The parser stands at the end of the tag's name, which spaces may follow.
        if (!isImplied) heading.end ??= html.indexOf('>', parser.endIndex) + 1
        parser.pause()
      },
    },
    { decodeEntities: false },
  )
  parser.write(html)
  return heading
}
