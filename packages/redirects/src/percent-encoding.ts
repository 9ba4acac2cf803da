/** Encodes the characters that match. The expression needs the flags `g` and `u`. */
export function percentEncode(text: string, characters: RegExp): string {
  return text.replace(characters, (character) =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
  )
}

/** Encodes what a URL cannot hold, and keeps what is encoded already. No quote, space or line break is left. */
export const asUrlText = (text: string): string =>
  percentEncode(text, /%(?![\dA-Fa-f]{2})|[^\w%!$&()*+,./:;=?@[\]~-]/gu)

/** Leaves a `%` that encodes nothing as it is, since `/100%` is a path that people type. */
export function percentDecode(text: string): string {
  const decoded = text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run)
    } catch {
      return run
    }
  })
  return decoded.normalize('NFC')
}
