import { setUpToggle } from './toggle.ts'

const button = document.querySelector<HTMLButtonElement>('#toggle')
if (button) setUpToggle(button)
