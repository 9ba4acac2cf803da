/** All that decides a card's bytes. */
export interface Card {
  title: string
  siteName: string
  background: string
  color: string
  /** The site's own fonts, which come before the bundled one. */
  fonts: FontFile[]
}

export interface FontFile {
  /** From the project root. */
  path: string
  hash: string
}

/** Raise this when a card is drawn in another way. It is part of each card's name. */
export const DESIGN_VERSION = 1
