// Menus work without this file. It closes what the reader has left, and shows their place in a long sidebar.
{
  const openDropdown = () => document.querySelector('.main-menu details[name][open]')
  const panels = document.querySelectorAll('#hydeMenu, #hydeSidebar')
  const hide = (panel) => panel.matches(':popover-open') && panel.hidePopover()
  const wide = matchMedia('(width >= 60rem)')

  const closeAllBut = ({ target }) => {
    const dropdown = openDropdown()
    // In the narrow menu a dropdown takes up room, and closing it would move the link that is being pressed.
    if (wide.matches && dropdown && !dropdown.contains(target)) dropdown.open = false
    for (const panel of panels) if (!panel.parentNode.contains(target)) hide(panel)
  }
  addEventListener('click', closeAllBut)
  addEventListener('focusin', closeAllBut)

  addEventListener('keydown', ({ key }) => {
    const dropdown = openDropdown()
    if (key !== 'Escape' || !dropdown) return
    if (dropdown.contains(document.activeElement)) dropdown.firstElementChild.focus()
    dropdown.open = false
  })

  wide.addEventListener('change', () => panels.forEach(hide))
  for (const panel of panels) {
    // A link to a part of this page loads nothing, so the panel would stay over it.
    panel.addEventListener('click', ({ target }) => target.closest('a') && hide(panel))
  }

  // Not scrollIntoView(), which would also move the page and the point where Tab starts.
  const showPlace = (box) => {
    const current = box?.querySelector('[aria-current]')
    if (!current) return
    const below = current.getBoundingClientRect().bottom - box.getBoundingClientRect().top
    if (below > box.clientHeight * 0.9) box.scrollTop += below - box.clientHeight / 2
  }
  const sidebar = document.getElementById('hydeSidebar')
  sidebar?.addEventListener('toggle', () => showPlace(sidebar))
  showPlace(sidebar?.closest('.site-sidebar'))
}
