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

/** What both menus can be told. A page is named by its route key, and a group by its name. */
export interface MenuConfig {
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
  /** Priorities, or a list that counts from 500. */
  order?: Readonly<Record<string, number>> | readonly string[]
  labels?: Readonly<Record<string, string>>
  exclude?: readonly string[]
  compact?: boolean | number
}

declare module '@hyde/core' {
  interface HydeConfig {
    navigation: NavigationConfig
    sidebar: SidebarConfig
  }

  interface UserConfig {
    navigation?: WrittenMenuConfig & {
      custom?: readonly MenuEntryConfig[]
      subdirectoryDisplay?: NavigationConfig['subdirectoryDisplay']
    }
    sidebar?: WrittenMenuConfig & Partial<Omit<SidebarConfig, keyof MenuConfig>>
  }

  interface HydeServices {
    'navigation.main': MainNavigationMenu
    'navigation.sidebar': DocumentationSidebar
  }
}
