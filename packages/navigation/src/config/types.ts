import type { DocumentationSidebar } from '../menus/documentation-sidebar.ts'
import type { MainNavigationMenu } from '../menus/main-navigation-menu.ts'
import type { LinkAttributes } from '../menus/navigation-item.ts'
import type { MenuEntry } from '../menus/navigation-menu.ts'

/** An item or a group, or plain data for one, which YAML and JSON can hold. A text is a destination. */
export type MenuEntryConfig =
  | MenuEntry
  | string
  | { destination: string; label?: string; priority?: number; attributes?: LinkAttributes }
  | { label: string; items: readonly MenuEntryConfig[]; priority?: number }

/** An entry of `items`. A text is a destination, `*`, or in the sidebar a folder's pages, as in `guide/*`. */
export type MenuItemConfig =
  | string
  | { destination: string; label?: string; attributes?: LinkAttributes }
  | { label: string; items: readonly MenuItemConfig[] }

export type WrittenLink = { destination: string; label?: string; attributes: LinkAttributes }

/** An entry of `items` once it is checked. The `folder` of `*` is empty. */
export type WrittenEntry = WrittenLink | { label: string; items: WrittenEntry[] } | { folder: string }

/** What both menus can be told. A page is named by its route key, and a group by its name. */
export interface MenuConfig {
  /** The whole menu, in place of the one that is made from the pages. */
  items?: WrittenEntry[]
  /** Priorities. Lower comes first. */
  order: Record<string, number>
  labels: Record<string, string>
  /** Pages to leave out. */
  exclude: string[]
  /** Whether a page shows only its own part of a large menu, or the number of links above which it does. */
  compact: boolean | number
}

export interface NavigationConfig extends MenuConfig {
  /** More items and groups for the main menu. */
  custom: MenuEntry[]
  /** What becomes of pages in folders. */
  subdirectoryDisplay: 'hidden' | 'dropdown' | 'flat'
}

export interface SidebarConfig extends MenuConfig {
  /** The text above the sidebar. The default is the word `documentation`. */
  header?: string
  /** Markdown for below the sidebar, or `false` for none. */
  footer: string | false
  /** Whether readers can open and close groups. */
  collapsible: boolean
}

interface WrittenMenuConfig {
  /** The whole menu, in this order. */
  items?: readonly MenuItemConfig[]
  /** Priorities, or a list that counts from 500. */
  order?: Readonly<Record<string, number>> | readonly string[]
  labels?: Readonly<Record<string, string>>
  exclude?: readonly string[]
  compact?: boolean | number
}

/** The `navigation` section as a site writes it, for `satisfies` in `config/navigation.ts`. */
export interface UserNavigationConfig extends WrittenMenuConfig {
  custom?: readonly MenuEntryConfig[]
  subdirectoryDisplay?: NavigationConfig['subdirectoryDisplay']
}

/** The `sidebar` section as a site writes it, for `satisfies` in `config/sidebar.ts`. */
export interface UserSidebarConfig extends WrittenMenuConfig, Partial<Omit<SidebarConfig, keyof MenuConfig>> {}

declare module '@hyde/core' {
  interface HydeConfig {
    navigation: NavigationConfig
    sidebar: SidebarConfig
  }

  interface UserConfig {
    navigation?: UserNavigationConfig
    sidebar?: UserSidebarConfig
  }

  interface HydeServices {
    'navigation.main': MainNavigationMenu
    'navigation.sidebar': DocumentationSidebar
  }
}
