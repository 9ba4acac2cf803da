import { HydeError } from '../diagnostics/hyde-error.ts'
import { idsIn } from '../html/attributes.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import type { HydePage } from './hyde-page.ts'

/** Renders a page's body into the view that its front matter names, or else into `template`. */
export async function renderInLayout(
  kernel: HydeKernel,
  page: HydePage,
  template: string,
  data: Record<string, unknown> = {},
): Promise<string> {
  const layout = page.fields.text('layout')
  if (layout !== undefined && !kernel.views.has(layout)) {
    throw HydeError.from(kernel.views.notFound(layout), page.fields.locate('layout'))
  }
  const content = await page.content()
  const html = await kernel.views.render(layout ?? template, { ...data, content })

  // Only now is it known which ids the layout uses, whoever wrote it. A heading that has one of them gives way.
  if (!page.markdown) return html
  const headings = await page.markdown.headings()
  const inLayout = without(idsIn(html), idsIn(content))
  if (!headings.some(({ id }) => inLayout.includes(id))) return html
  page.markdown.avoidIds(inLayout)
  return kernel.views.render(layout ?? template, { ...data, content: await page.content() })
}

/** Takes away one of `all` for each of `some`. */
function without(all: readonly string[], some: readonly string[]): string[] {
  const left = [...all]
  for (const item of some) if (left.includes(item)) left.splice(left.indexOf(item), 1)
  return left
}
