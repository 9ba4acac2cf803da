export type {
  MenuEntryConfig,
  MenuItemConfig,
  NavigationConfig,
  SidebarConfig,
  UserNavigationConfig,
  UserSidebarConfig,
} from './config/types.ts'
export { type Breadcrumb, DocumentationSidebar } from './menus/documentation-sidebar.ts'
export { MainNavigationMenu } from './menus/main-navigation-menu.ts'
export { NavigationGroup } from './menus/navigation-group.ts'
export { type LinkAttributes, NavigationItem } from './menus/navigation-item.ts'
export { type MenuEntry, NavigationMenu } from './menus/navigation-menu.ts'
export { NavigationExtension, NavigationExtension as default } from './navigation-extension.ts'
