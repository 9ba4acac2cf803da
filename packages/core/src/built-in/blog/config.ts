import * as v from 'valibot'
import { configSchemas } from '../../api.ts'

const { text } = configSchemas
const on = v.optional(v.boolean(), true)
const ALL_OFF = { index: false, categories: false, tags: false, authors: false }
const postsPerPage = v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)), 10)

export const blogSchema = v.pipe(
  v.unknown(),
  v.transform((value) => (value === true ? {} : value === false ? ALL_OFF : value)),
  v.object({ postsPerPage, index: on, categories: on, tags: on, authors: on }),
)

const author = v.pipe(
  v.unknown(),
  v.transform((value) => (typeof value === 'string' ? { name: value } : value)),
  v.object({
    name: v.optional(text),
    website: v.optional(v.string()),
    bio: v.optional(text),
    avatar: v.optional(v.string()),
    socials: v.optional(v.record(v.string(), text)),
  }),
)

export const authorsSchema = v.optional(v.record(v.string(), author), {})
