// The buttons are made here, so that a feed or a page without scripts has none that does nothing.
{
  const [label, copied, notCopied] = JSON.parse(document.currentScript.dataset.words)
  const ICON = '<rect x="8.5" y="8.5" width="12" height="12" rx="2"/><path d="M4.5 15.5h-1v-10a2 2 0 0 1 2-2h10v1"/>'

  const copy = async (text) => {
    try {
      await navigator.clipboard.writeText(text)
      return true
    } catch {
      // A page on plain HTTP has no clipboard API.
      const fill = (event) => {
        event.clipboardData.setData('text/plain', text)
        event.preventDefault()
      }
      document.addEventListener('copy', fill)
      const isCopied = document.execCommand('copy')
      document.removeEventListener('copy', fill)
      return isCopied
    }
  }

  for (const block of document.querySelectorAll('.hyde-code')) {
    const button = Object.assign(document.createElement('button'), { type: 'button', className: 'hyde-code-copy' })
    button.title = label
    button.setAttribute('aria-label', label)
    button.innerHTML = `<span aria-live="polite"></span><svg viewBox="0 0 24 24" aria-hidden="true">${ICON}</svg>`
    let timer
    button.addEventListener('click', async () => {
      const lines = [...block.querySelectorAll('.line:not(.remove)')]
      const isCopied = await copy(lines.map((line) => line.textContent).join('\n'))
      if (!isCopied) getSelection().selectAllChildren(block.querySelector('code'))
      button.firstChild.textContent = isCopied ? copied : notCopied
      clearTimeout(timer)
      timer = setTimeout(() => button.firstChild.replaceChildren(), 2500)
    })
    block.append(button)
  }
}
