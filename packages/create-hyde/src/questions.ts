import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { cancel, confirm, intro, isCancel, outro, select, text } from '@clack/prompts'
import { type Choices, DEFAULT_DIRECTORY, nameAfter, TEMPLATES, type Template } from './choices.ts'

/** Asks for what the call left open. It gives nothing if the user cancels. */
export async function ask(given: Partial<Choices>): Promise<Partial<Choices> | undefined> {
  const answers = { ...given }
  const questions = {
    directory: () =>
      askForText('Which folder is the site to be in?', DEFAULT_DIRECTORY, (folder) =>
        existsSync(join(folder, 'package.json')) ? 'That folder already holds a project.' : undefined,
      ),
    name: () => askForText('What is the site called?', nameAfter(answers.directory ?? DEFAULT_DIRECTORY)),
    template: () =>
      select({
        message: 'What should it start with?',
        options: Object.entries(TEMPLATES).map(([value, hint]) => ({ value: value as Template, hint })),
      }),
    githubPages: () => confirm({ message: 'Add a workflow that publishes it to GitHub Pages?', initialValue: false }),
    install: () => confirm({ message: 'Install the dependencies now?' }),
  }

  if (given.from) for (const key of ['name', 'template', 'install']) Reflect.deleteProperty(questions, key)

  intro('A new Hyde site')
  for (const [key, question] of Object.entries(questions)) {
    if (answers[key as keyof Choices] !== undefined) continue
    const answer = await question()
    if (isCancel(answer)) return void cancel('Nothing was written.')
    Object.assign(answers, { [key]: answer })
  }
  outro('That is all.')
  return answers
}

async function askForText(message: string, fallback: string, check?: (answer: string) => string | undefined) {
  const orFallback = (typed = ''): string => typed.trim() || fallback
  const validate = (typed?: string): string | undefined => check?.(orFallback(typed))
  const answer = await text({ message, placeholder: fallback, defaultValue: fallback, validate })
  return typeof answer === 'string' ? orFallback(answer) : answer
}
