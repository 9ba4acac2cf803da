import { HydeError, HydePage, type PageInit } from '@hyde/core'

export interface Ingredient {
  name: string
  amount: string
}

/** A file in `_recipes`: its facts in the front matter, and its method in Markdown. */
export class RecipePage extends HydePage {
  static override sourceDirectory = '_recipes'
  static override outputDirectory = 'recipes'
  static override fileExtension = '.md'
  static override template = 'cookbook::recipe'
  static override showInNavigation = false

  readonly serves: number
  readonly minutes: number
  readonly ingredients: Ingredient[]

  // Read here, so that a mistake is reported once, with its file and line.
  constructor(init: PageInit) {
    super(init)
    this.serves = this.fields.number('serves') ?? this.#missing('serves', 'serves: 4')
    this.minutes = this.fields.number('minutes') ?? this.#missing('minutes', 'minutes: 30')
    if (!this.fields.hasGroup('ingredients')) this.#missing('ingredients', 'ingredients: { flour: 200 g }')
    this.ingredients = Object.keys(this.matter.ingredients as object).map((name) => ({
      name,
      amount: this.fields.text(`ingredients.${name}`) ?? '',
    }))
  }

  #missing(key: string, example: string): never {
    throw new HydeError(`A recipe needs "${key}".`, {
      ...this.fields.locate(key),
      hint: `Add a line like "${example}".`,
    })
  }
}
