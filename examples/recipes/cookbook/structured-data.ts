import { scriptJson } from '@hyde/core'
import type { RecipePage } from './recipe-page.ts'

/** The recipe in schema.org's terms, for search engines and recipe apps. */
export function structuredData(recipe: RecipePage): string {
  const data = {
    '@context': 'https://schema.org',
    '@type': 'Recipe',
    name: recipe.title,
    description: recipe.description,
    recipeYield: String(recipe.serves),
    totalTime: `PT${recipe.minutes}M`,
    recipeIngredient: recipe.ingredients.map(({ name, amount }) => `${amount} ${name}`.trim()),
  }
  return `<script type="application/ld+json">${scriptJson(data)}</script>`
}
