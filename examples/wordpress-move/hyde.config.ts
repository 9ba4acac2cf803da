import { defineConfig } from '@hyde/core'
import type {} from '@hyde/redirects'

export default defineConfig({
  name: 'Slow Loaf',
  description: 'Notes on baking sourdough bread in a home oven.',
  url: 'https://slowloaf.example',
  redirectRules: { hosts: ['apache'] },
})
