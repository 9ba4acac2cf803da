import { InMemoryPage } from '@hyde/core'

/** Where every language has a folder, this leads from the site's root to the default one. */
export class RootPage extends InMemoryPage {
  static override showInNavigation = false

  constructor() {
    const matter = { navigation: { hidden: true }, sitemap: false, search: false }
    // The key `index` belongs to the home page.
    super({ identifier: 'index.html', outputExtension: '', view: 'i18n::root', matter })
  }
}
