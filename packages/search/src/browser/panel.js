import { withoutAliases } from '../signed-names.ts'
import { excerptPieces } from './excerpt.ts'
import { findPages } from './find-pages.ts'

const PAGES_AT_ONCE = 8
const SECTIONS_OF_A_PAGE = 3
const TYPING_PAUSE_MS = 120
// By default one word in a title outranks a heading that has them all, and "Markdown" is near enough to "marks".
const RANKING = { metaWeights: { title: 2 }, termSimilarity: 4 }

/** Makes a search field a combobox over the index: the focus stays in the field, and the arrows choose a result. */
export class SearchPanel {
  #settings
  #input
  #list
  #status
  #more
  #pagefind
  #failures = 0
  /** The search that is shown or under way. An answer to any other comes too late. */
  #current

  constructor(panel, settings) {
    this.#settings = settings
    this.#input = panel.querySelector('input')
    this.#list = panel.querySelector('.hyde-search-results')
    this.#status = panel.querySelector('.hyde-search-status')
    this.#more = panel.querySelector('.hyde-search-more')
    this.#input.addEventListener('input', () => this.#start(TYPING_PAUSE_MS))
    this.#input.addEventListener('keydown', (event) => this.#onKey(event))
    this.#list.addEventListener('mousemove', ({ target }) => this.#select(target.closest('a')))
    // A result may be a heading of this very page, and then nothing else would close the dialog.
    this.#list.addEventListener('click', ({ target, ctrlKey, metaKey, shiftKey }) => {
      if (target.closest('a') && !ctrlKey && !metaKey && !shiftKey) panel.closest('dialog')?.close()
    })
    this.#more.addEventListener('click', () => {
      this.#input.focus({ preventScroll: true })
      this.#showMore()
    })
    this.#connect().catch(() => this.#fail())
    this.#start(0)
  }

  #connect() {
    // A browser remembers a failed import, so another try needs another address.
    const address = this.#settings.pagefind + (this.#failures ? `?try=${this.#failures}` : '')
    this.#pagefind ??= import(address).then(async ({ createInstance }) => {
      const pagefind = createInstance({ excerptLength: 22, excerptEllipsis: '…', ranking: RANKING })
      await pagefind.init()
      return pagefind
    })
    return this.#pagefind
  }

  #start(pause) {
    this.#current?.controller.abort()
    const search = { query: this.#input.value.trim(), waiting: [], controller: new AbortController() }
    this.#current = search
    search.done = this.#run(search, pause).catch(() => search === this.#current && this.#fail())
  }

  async #run(search, pause) {
    const { query, controller } = search
    if (query !== '' && this.#list.hidden) this.#status.textContent = this.#settings.loading
    await new Promise((resolve) => setTimeout(resolve, pause))
    if (search !== this.#current) return
    if (!this.#input.closest('dialog')) keepInAddress(query)
    if (query === '') return this.#show([], '')

    // The index is in the site's language, which is on the body of a page in another.
    const language = document.body.lang || document.documentElement.lang
    search.waiting = await findPages(await this.#connect(), query, language, controller.signal)
    const count = search.waiting.length
    const options = await this.#nextOptions(search)
    if (search !== this.#current) return
    const { none, one, many } = this.#settings
    const form = JSON.parse(this.#settings.forms ?? '{}')[new Intl.PluralRules(language || undefined).select(count)]
    const status = ([none, one][count] ?? form ?? many).replace(
      /\{(query|count)\}/g,
      (_, key) => ({ query, count })[key],
    )
    this.#show(options, status)
  }

  async #nextOptions({ waiting }) {
    const pages = await Promise.all(waiting.splice(0, PAGES_AT_ONCE).map((result) => result.data()))
    // The index lies one folder below the root of its scope, wherever the site is hosted.
    return pages.flatMap((page) => optionsOf(page, new URL('..', this.#settings.pagefind)))
  }

  #showMore() {
    const search = this.#current
    search.done = search.done
      .then(async () => {
        const options = await this.#nextOptions(search)
        if (search === this.#current) this.#append(options)
      })
      .catch(() => this.#fail())
  }

  #show(options, status) {
    this.#list.replaceChildren()
    this.#input.removeAttribute('aria-activedescendant')
    this.#list.hidden = options.length === 0
    this.#input.setAttribute('aria-expanded', options.length > 0)
    this.#status.textContent = status
    this.#append(options)
  }

  #append(options) {
    for (const option of options) {
      option.id = `${this.#list.id}${this.#list.children.length}`
      this.#list.append(option)
    }
    this.#more.hidden = this.#current.waiting.length === 0
    this.#select(options[0])?.scrollIntoView({ block: 'nearest' })
  }

  #fail() {
    this.#failures++
    this.#pagefind = undefined
    this.#current.waiting = []
    this.#show([], this.#settings.failed)
  }

  get #selected() {
    return this.#list.querySelector('[aria-selected="true"]')
  }

  #select(option) {
    if (!option) return undefined
    this.#selected?.setAttribute('aria-selected', false)
    option.setAttribute('aria-selected', true)
    this.#input.setAttribute('aria-activedescendant', option.id)
    return option
  }

  async #onKey(event) {
    if (event.isComposing || !['ArrowDown', 'ArrowUp', 'Enter'].includes(event.key)) return
    event.preventDefault()
    // A quick typist means the results of what is typed, and not those that are still shown.
    const search = this.#current
    await search.done
    const selected = this.#selected
    if (search !== this.#current || !selected || !this.#input.matches(':focus')) return
    if (event.key === 'Enter') {
      if (event.ctrlKey || event.metaKey) open(selected.href)
      else selected.click()
    } else if (event.key === 'ArrowDown' && !selected.nextSibling && search.waiting.length > 0) {
      this.#showMore()
    } else {
      const { firstChild, lastChild } = this.#list
      const next =
        event.key === 'ArrowDown' ? (selected.nextSibling ?? firstChild) : (selected.previousSibling ?? lastChild)
      this.#select(next).scrollIntoView({ block: 'nearest' })
    }
  }
}

function keepInAddress(query) {
  const address = new URL(location.href)
  if (query === '') address.searchParams.delete('q')
  else address.searchParams.set('q', query)
  history.replaceState(history.state, '', address)
}

/** A link to the page, and to the sections of it that match best. */
function optionsOf(page, root) {
  const { href } = new URL(page.raw_url, root)
  const isSection = ({ anchor }) => anchor && !(anchor.element === 'h1' && anchor.location === 0)
  const score = (part) => part.weighted_locations.reduce((sum, word) => sum + word.balanced_score, 0)
  const sections = page.sub_results.filter(isSection)
  const best = sections.toSorted((a, b) => score(b) - score(a)).slice(0, SECTIONS_OF_A_PAGE)
  const top = page.sub_results.find((part) => !isSection(part)) ?? (sections.length === 0 ? page : undefined)
  return [
    option('hyde-search-result', href, page.meta.title, top?.excerpt ?? '', page),
    ...sections
      .filter((section) => best.includes(section))
      .map(({ anchor, title, excerpt }) =>
        option(
          'hyde-search-result hyde-search-section',
          `${href}#${encodeURIComponent(anchor.id)}`,
          title,
          excerpt,
          page,
        ),
      ),
  ]
}

function option(className, href, indexedTitle, excerpt, { content }) {
  const title = withoutAliases(indexedTitle)
  const pieces = excerptPieces(excerpt, content)
  const text = pieces.join('')
  // An excerpt often starts with its heading. That part is shown once, as the title, with its marks.
  const rest = text.startsWith(title) && /^(?:\.?\s+|\.?$)/.exec(text.slice(title.length))
  const heading = element('strong', rest ? marked(pieces, 0, title.length) : [title])
  const summary = element('span', marked(pieces, rest ? title.length + rest[0].length : 0, text.length))
  const link = Object.assign(element('a', [heading, ' ', summary]), { className, href, tabIndex: -1 })
  link.setAttribute('role', 'option')
  link.setAttribute('aria-selected', false)
  return link
}

/** Every second piece is a match. Nodes are made of the text, so nothing in a page can become markup. */
function marked(pieces, start, end) {
  let at = 0
  return pieces.flatMap((piece, index) => {
    const text = piece.slice(Math.max(start - at, 0), Math.max(end - at, 0))
    at += piece.length
    return text === '' ? [] : index % 2 ? element('mark', [text]) : text
  })
}

function element(name, children) {
  const node = document.createElement(name)
  node.append(...children)
  return node
}
