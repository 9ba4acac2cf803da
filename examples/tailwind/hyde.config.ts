import { defineConfig } from '@hyde/core'

export default defineConfig({
  name: 'Low Water',
  description: 'Notes from the shore, written while the tide is out.',
  url: 'https://example.org',
})
