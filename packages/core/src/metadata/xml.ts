import { escapeHtml } from '../html/escape.ts'

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'

// XML 1.0 has no way to write these, not even as references.
const NOT_IN_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

export const escapeXml = (text: string): string => escapeHtml(text.replace(NOT_IN_XML, ''))

/** An element that holds text, or nothing where there is no text. */
export const element = (name: string, text: string | undefined): string =>
  text === undefined ? '' : `<${name}>${escapeXml(text)}</${name}>`
