// Brings a page of `hyde serve` up to date when the sources have changed since it was served.
{
  const { markup } = document.currentScript.dataset
  let { version } = document.currentScript.dataset
  const sheetsOf = (page) => [...page.querySelectorAll('link[rel="stylesheet"]')]
  const pathOf = (link) => new URL(link.getAttribute('href'), document.baseURI).pathname

  // The old sheet stays until the new one has loaded, so that the page never shows unstyled.
  const replace = (link, href) =>
    new Promise((resolve, reject) => {
      const url = new URL(href, document.baseURI)
      if (url.origin !== location.origin) return resolve()
      url.searchParams.set('hyde', version)
      const fresh = Object.assign(link.cloneNode(), { href: url.href, onerror: reject })
      fresh.onload = () => resolve(link.remove())
      link.after(fresh)
    })

  /** Swaps the style sheets, if nothing else in the page has changed. */
  const restyle = async () => {
    const page = new DOMParser().parseFromString(await (await fetch(location.href)).text(), 'text/html')
    const isSame = page.querySelector('script[src="/__hyde/reload.js"]')?.dataset.markup === markup
    const pairs = sheetsOf(page).map((link) => [sheetsOf(document).find((old) => pathOf(old) === pathOf(link)), link])
    // What a <style> imports cannot be swapped.
    const hasImport = [...page.querySelectorAll('style')].some(({ textContent }) => textContent.includes('@import'))
    if (!isSame || hasImport || pairs.some(([old]) => !old)) return location.reload()
    await Promise.all(pairs.map(([old, link]) => replace(old, link.getAttribute('href'))))
  }

  let events
  let restyling = Promise.resolve()
  const update = ({ data }) => {
    const [next, restyled] = data.split(' ')
    if (next === version) return
    if (restyled !== version) return location.reload()
    version = next
    restyling = restyling.then(restyle).catch(() => location.reload())
  }
  const listen = () => {
    events?.close()
    // A hidden tab closes its connection, because a browser allows only six to one host.
    if (document.hidden) return
    events = new EventSource('/__hyde/events')
    events.onmessage = update
  }
  document.addEventListener('visibilitychange', listen)
  listen()
}
