// All that a page runs until search is opened. The rest is in panel.js, which is fetched then.
{
  const settings = { ...document.currentScript.dataset }
  for (const name of ['panel', 'pagefind']) settings[name] = new URL(settings[name], document.baseURI).href
  const dialog = document.getElementById('hydeSearch')
  const onPage = document.querySelector('.hyde-search-page')
  const panel = (onPage ?? dialog).querySelector('.hyde-search-panel')
  const input = panel.querySelector('input')

  let isRequested = false
  let failures = 0
  const load = () => {
    const status = panel.querySelector('.hyde-search-status')
    if (location.protocol === 'file:') return status.replaceChildren(settings.needsServer)
    if (isRequested) return
    isRequested = true
    // A browser remembers a failed import, so another try needs another address.
    import(`${settings.panel}${failures ? `&try=${failures}` : ''}`).then(
      ({ SearchPanel }) => new SearchPanel(panel, settings),
      () => {
        failures++
        isRequested = false
        status.replaceChildren(settings.failed)
      },
    )
  }
  input.addEventListener('focus', load)
  input.addEventListener('input', load)

  const open = () => {
    if (!onPage && !dialog.open) dialog.showModal()
    input.focus()
    input.select()
    load()
  }

  addEventListener('click', ({ target }) => {
    if (target.closest?.('[data-hyde-search-open]')) open()
    else if (target.closest?.('.hyde-search-close')) dialog.close()
  })
  // Not on click, which a selection that is dragged out of the field also ends in.
  dialog.addEventListener('mousedown', (event) => {
    if (event.target !== dialog) return
    event.preventDefault()
    dialog.close()
  })

  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.isComposing) return
    const target = event.composedPath()[0]
    const isTyping = target.isContentEditable || target.matches?.('input, textarea, select')
    const isCommand = event.ctrlKey || event.metaKey
    const isCommandK = isCommand && !event.altKey && !event.shiftKey && event.key?.toLowerCase() === 'k'
    if (dialog.open && (isCommandK || event.key === 'Escape')) dialog.close()
    else if (isCommandK || (event.key === '/' && !isCommand && !isTyping)) open()
    else return
    event.preventDefault()
  })

  if (/Mac|iPhone|iPad/.test(navigator.platform)) {
    for (const button of document.querySelectorAll('.hyde-search-button')) button.classList.add('on-apple')
  }

  if (onPage) {
    const query = new URLSearchParams(location.search).get('q')
    if (query) input.value = query
    // A page that only includes the search view has more to it, so it keeps the focus where it was.
    if (query || onPage.matches('h1 + :last-child')) open()
  }
}
