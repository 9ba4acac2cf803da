const system = matchMedia('(prefers-color-scheme: dark)')
const { dataset } = document.documentElement

const currentTheme = (): string => dataset.theme ?? (system.matches ? 'dark' : 'light')

/** Has a button switch between light and dark. The frame restores the choice before the first paint. */
export function setUpToggle(button: HTMLButtonElement): void {
  const showState = (): void => button.setAttribute('aria-pressed', String(currentTheme() === 'dark'))
  button.addEventListener('click', () => {
    dataset.theme = currentTheme() === 'dark' ? 'light' : 'dark'
    showState()
    localStorage.setItem('theme', dataset.theme)
  })
  system.addEventListener('change', showState)
  showState()
  button.classList.remove('invisible')
}
