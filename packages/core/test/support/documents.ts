import fc from 'fast-check'

const joined = (part, separator, maxLength) =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(separator))
const indent = (text, first, rest) => first + text.replaceAll('\n', `\n${rest}`)

const word = fc.constantFrom(
  ...['word', 'Größe', '中文', '🚀', 'snake_case', '1.', '2 * 3', 'a < b', 'end.', '(aside)', '"quoted"', '$5', '--'],
  ...['&amp;', '&copy;', '&#35;', '&nope;', '\\*', '\\[', '{{version}}', '[brackets]', '[ref]', '[^none]'],
  ...['`code`', '`` a`b ``', '`a|b`', '<b>bold</b>', '<br>', 'a<!-- note -->', '<xmp>a</xmp>', '<https://example.org>'],
  ...['https://example.org/a_b?c=d', 'www.example.org.', '(https://example.org/a_(b))', 'a.b@example.org'],
  ...['![alt *text*](a.png "Title")', '![alt][ref]{width=5}', '[a](<b c.md#d>)', '[a](#b){:rel="nofollow"}'],
)

const { phrase } = fc.letrec((tie) => ({
  inline: fc.oneof(
    { maxDepth: 2, depthSize: 'small' },
    { arbitrary: word, weight: 4 },
    fc.tuple(fc.constantFrom('*', '_', '**', '__', '***', '~~'), tie('phrase')).map(([mark, t]) => mark + t + mark),
    fc.tuple(tie('phrase'), fc.constantFrom('(/a.html)', '(a "b")', '[ref]')).map(([text, to]) => `[${text}]${to}`),
  ),
  phrase: joined(tie('inline'), ' ', 4),
}))

const line = fc.tuple(phrase, fc.constantFrom('', '', '[^1]')).map((parts) => parts.join(''))
const paragraph = fc.constantFrom('\n', '  \n', '\\\n').chain((lineEnd) => joined(line, lineEnd, 3))
const row = joined(phrase, ' | ', 3).map((cells) => `| ${cells} |`)
const code = fc.constantFrom('a\n\n  b', '// filepath: a.ts\nb', '# <c> &amp;', '\td', '')

const leaf = fc.oneof(
  { arbitrary: paragraph, weight: 3 },
  fc.tuple(fc.constantFrom('#', '##', '######'), phrase, fc.constantFrom('', '##', '{#id .a}')).map((p) => p.join(' ')),
  fc.tuple(phrase, fc.constantFrom('===', '---')).map((lines) => lines.join('\n')),
  fc
    .tuple(fc.constantFrom('```', '~~~'), fc.constantFrom('', 'ts', 'c++ title="a"'), code)
    .map(([fence, info, text]) => `${fence}${info}\n${text}\n${fence}`),
  joined(row, '\n', 2).map((rows) => `| a | b |\n| :-: | --: |\n${rows}`),
  fc.tuple(fc.constantFrom('>info ', '>danger ', '> [!NOTE]\n> '), phrase).map((parts) => parts.join('')),
  fc.constantFrom('***', '<div>\n*raw*\n</div>', '<details>\n\n*in*\n\n</details>'),
)

const marker = fc.constantFrom('- ', '* ', '1. ', '1) ')
const gap = fc.constantFrom('\n\n', '\n\n', '\n')
const task = phrase.map((text) => `[x] ${text}`)
const listOf = (item, gaps) =>
  fc.tuple(marker, gaps).chain(([mark, between]) => {
    const marked = item.map((text) => indent(text, mark, ' '.repeat(mark.length)))
    return joined(marked, between, 3)
  })
const quoted = (blocks) => blocks.map((text) => indent(text, '> ', '> '))
const leaves = gap.chain((between) => joined(leaf, between, 3))

const { blocks } = fc.letrec((tie) => ({
  block: fc.oneof(
    { maxDepth: 2, depthSize: 'small' },
    { arbitrary: leaf, weight: 3 },
    quoted(fc.oneof(leaves, quoted(leaves), listOf(fc.oneof(phrase, task), fc.constant('\n')))),
    listOf(fc.oneof(tie('blocks'), task), gap),
  ),
  blocks: gap.chain((between) => joined(tie('block'), between, 4)),
}))

/**
 * Markdown documents that nest CommonMark, GFM and Hyde's own syntax. They stay clear of the corners where the two
 * parsers are known to differ, which parsers.test.ts lists.
 */
export const documents = fc
  .tuple(blocks, phrase)
  .map(([body, note]) => `${body}\n\n[ref]: /to "Title"\n\n[^1]: ${note}\n`)
  .filter((text) => !/\|\n[ >]*\| a \| b \|/.test(text))
