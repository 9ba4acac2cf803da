import { basename, resolve } from 'node:path'

export const TEMPLATES = {
  blog: 'Posts with tags and a feed, and an about page',
  docs: 'A manual with a sidebar',
  minimal: 'One page',
} as const

export type Template = keyof typeof TEMPLATES

export interface Choices {
  directory: string
  template: Template
  name: string
  githubPages: boolean
  install: boolean
  /** A folder of packed Hyde packages, to use in place of the registry's. */
  tarballs?: string
  /** The folder of a site to import. It takes the place of the template and the name. */
  from?: string
  /** That site's generator, if the importer is not to recognise it. */
  generator?: string
}

export const DEFAULT_DIRECTORY = 'my-site'

export function withDefaults(given: Partial<Choices>): Choices {
  const { directory = DEFAULT_DIRECTORY, template = 'blog', githubPages = false, install = !!given.from } = given
  return { ...given, directory, template, name: given.name ?? nameAfter(directory), githubPages, install }
}

/** `../garden-notes` gives `Garden Notes`. */
export function nameAfter(directory: string): string {
  const words = basename(resolve(directory)).match(/[^-_\s]+/g) ?? ['My', 'Site']
  return words.map((word) => word.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase())).join(' ')
}
