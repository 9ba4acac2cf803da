import { currentKernel } from '@hyde/core'
import { NavigationMenu } from './navigation-menu.ts'

/** The menu in the header of every page. */
export class MainNavigationMenu extends NavigationMenu {
  /** The site's own, which exists from the `booted` hooks on. */
  static get(): MainNavigationMenu {
    return currentKernel().get('navigation.main')
  }
}
