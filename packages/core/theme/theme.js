// Pages work without this file. It adds the theme toggle, marks the reader's place in the contents list, and closes switchers.
{
  const root = document.documentElement
  const system = matchMedia('(prefers-color-scheme: dark)')
  const toggle = document.querySelector('.theme-toggle')
  const isDark = () => (root.dataset.theme ? root.dataset.theme === 'dark' : system.matches)
  const showState = () => toggle?.setAttribute('aria-pressed', isDark())

  toggle?.addEventListener('click', () => {
    root.dataset.theme = isDark() ? 'light' : 'dark'
    showState()
    try {
      // A reader who is back at the system's theme follows the system again.
      if (isDark() === system.matches) localStorage.removeItem('hyde-theme')
      else localStorage.setItem('hyde-theme', root.dataset.theme)
    } catch {}
  })
  system.addEventListener('change', showState)
  showState()
}

{
  const links = [...document.querySelectorAll('nav.contents a')]
  const topOf = (link) => document.getElementById(decodeURIComponent(link.hash.slice(1)))?.getBoundingClientRect().top
  const markPlace = () => {
    const current = links.findLast((link) => topOf(link) < innerHeight / 4) ?? links[0]
    for (const link of links) link.ariaCurrent = link === current ? 'location' : null
  }
  if (links.length > 0) addEventListener('scroll', markPlace, { passive: true })
  markPlace()
}

{
  // A box that scrolls must be in reach of the keyboard.
  const markScrolling = () => {
    for (const box of document.querySelectorAll('.prose :is(pre, table)')) {
      if (box.scrollWidth > box.clientWidth) box.tabIndex = 0
    }
  }
  addEventListener('resize', markScrolling)
  markScrolling()

  for (const box of document.querySelectorAll('.task-list-item input'))
    box.ariaLabel = box.parentNode.textContent.trim()
}

for (const switcher of document.querySelectorAll('.site-switcher')) {
  const closeUnlessAt = ({ target }) => switcher.contains(target) || switcher.removeAttribute('open')
  addEventListener('click', closeUnlessAt)
  addEventListener('focusin', closeUnlessAt)
  switcher.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return
    switcher.open = false
    switcher.firstElementChild.focus()
  })
}
