import { defineConfig } from '@hyde/core'
import CookbookExtension from './cookbook/index.ts'

export default defineConfig({
  name: 'Short Recipes',
  description: 'Plain dishes from few ingredients.',
  url: 'https://example.org',
  extensions: [CookbookExtension],
})
