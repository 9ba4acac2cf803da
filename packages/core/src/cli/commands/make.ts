import type { Command } from '../../api.ts'
import { PageDate } from '../../engine/sources/matter/page-date.ts'
import { UsageError } from '../arguments.ts'
import { createPage } from '../scaffold/new-page.ts'

export const forceOption: Command['options'] = { force: { type: 'boolean', description: 'Replace what is there' } }

const PAGE_TYPES = {
  markdown: { className: 'MarkdownPage', body: 'Write the page here.' },
  edge: { className: 'EdgePage', body: '<p>Welcome to {{ config.name }}.</p>', layout: 'hyde::layouts/page' },
  docs: { className: 'DocumentationPage', body: 'Write the page here.' },
} as const

export const makePostCommand: Command = {
  name: 'make:post',
  description: 'Start a post',
  arguments: ['TITLE'],
  options: {
    description: { type: 'string', description: 'A sentence for listings and search engines' },
    category: { type: 'string', description: 'Its category' },
    tags: { type: 'string', description: 'Its tags, with commas between them' },
    author: { type: 'string', description: 'A configured username, or a name' },
    date: { type: 'string', description: 'Its date (default: now)' },
    draft: { type: 'boolean', description: 'Keep it out of builds for now' },
    ...forceOption,
  },
  async run({ kernel, args, options, print }) {
    const { description, category, author, date = now(), draft, force } = options
    const tags = options.tags && splitAtCommas(String(options.tags))
    const matter = { title: titleOf(args), description, date, category, tags, author, draft }
    const post = { className: 'MarkdownPost', matter, body: 'Write the post here.', force: force === true }
    print(`Created ${await createPage(kernel, post)}`)
  },
}

export const makePageCommand: Command = {
  name: 'make:page',
  description: 'Start a page',
  arguments: ['TITLE'],
  options: { type: { type: 'string', description: 'markdown (default), edge or docs' }, ...forceOption },
  async run({ kernel, args, options: { type = 'markdown', force }, print }) {
    if (!Object.hasOwn(PAGE_TYPES, String(type))) {
      throw new UsageError(`There is no page type "${type}".`, { hint: 'Use markdown, edge or docs.' })
    }
    const { className, body, ...more } = PAGE_TYPES[type as keyof typeof PAGE_TYPES]
    const page = { className, matter: { title: titleOf(args), ...more }, body, force: force === true }
    print(`Created ${await createPage(kernel, page)}`)
  },
}

const splitAtCommas = (text: string): string[] => text.split(',').flatMap((part) => part.trim() || [])

function titleOf([title = '']: string[]): string {
  if (title.trim() === '') throw new UsageError('The title is empty.', { hint: 'Give one, like "Hello, world".' })
  return title.trim()
}

/** The time on the writer's clock, with its zone. */
function now(): string {
  const offset = -new Date().getTimezoneOffset()
  return new PageDate({ wallClock: new Date(Date.now() + offset * 60_000), offsetMinutes: offset }).toISOString()
}
