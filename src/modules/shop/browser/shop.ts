// Progressive enhancement: every page works without this script, which only makes it quicker to
// use.

interface Suggestion {
  text: string
  note: string
  href: string
}

const all = <T extends HTMLElement>(selector: string): T[] => [
  ...document.querySelectorAll<T>(selector),
]

const make = <K extends keyof HTMLElementTagNameMap>(
  tag: K,
  props: Partial<HTMLElementTagNameMap[K]>,
): HTMLElementTagNameMap[K] => Object.assign(document.createElement(tag), props)

function suggest(form: HTMLFormElement): void {
  const input = form.elements.namedItem("q") as HTMLInputElement
  const menu = form.appendChild(
    make("nav", { className: "menu", hidden: true, ariaLabel: form.dataset.suggest }),
  )
  let timer = 0

  async function refresh(): Promise<void> {
    const q = input.value.trim()
    const found: Suggestion[] =
      q.length < 2
        ? []
        : await (await fetch(`${form.action}/suggestions?${new URLSearchParams({ q })}`)).json()
    if (q !== input.value.trim()) return
    menu.replaceChildren(
      ...found.map(({ text, note, href }) => {
        const link = make("a", { href })
        link.append(make("span", { textContent: text }), make("small", { textContent: note }))
        return link
      }),
    )
    menu.hidden = !found.length || !form.contains(document.activeElement)
  }

  input.addEventListener("input", () => {
    clearTimeout(timer)
    timer = setTimeout(() => refresh().catch(() => (menu.hidden = true)), 150)
  })
  form.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (menu.hidden || (!step && event.key !== "Escape")) return
    event.preventDefault()
    const focusTargets = [input, ...menu.querySelectorAll("a")]
    const index = focusTargets.findIndex((stop) => stop === document.activeElement)
    focusTargets.at(step ? (index + step) % focusTargets.length : 0)?.focus()
    menu.hidden = !step
  })
  // Safari does not focus a link when it is pressed, so the menu would close before the click
  // arrives.
  menu.addEventListener("mousedown", (event) => event.preventDefault())
  form.addEventListener("focusout", ({ relatedTarget }) => {
    if (!form.contains(relatedTarget as Node)) menu.hidden = true
  })
}

all<HTMLFormElement>("form[data-suggest]").forEach(suggest)

// A thumbnail scrolls the gallery sideways, without scrolling the page.
for (const link of all<HTMLAnchorElement>(".thumbs a")) {
  link.addEventListener("click", (event) => {
    event.preventDefault()
    document.querySelector(link.hash)?.scrollIntoView({ block: "nearest", inline: "start" })
  })
}

for (const form of all<HTMLFormElement>("form[data-tidy]")) {
  form.addEventListener("formdata", ({ formData }) => {
    for (const [name, value] of [...formData]) if (!value) formData.delete(name)
  })
}

// Ignores a second submit of a form whose first is still in progress.
document.addEventListener("submit", (event) => {
  const form = event.target as HTMLFormElement
  if (event.defaultPrevented || form.method !== "post") return
  if (form.ariaBusy) event.preventDefault()
  form.ariaBusy = "true"
  setTimeout(() => (form.ariaBusy = null), 10_000)
})
addEventListener("pageshow", () => all("form[aria-busy]").forEach((form) => (form.ariaBusy = null)))

document.addEventListener("click", ({ target }) => {
  for (const menu of all<HTMLDetailsElement>(".sort[open], .languages [open]"))
    menu.open = menu.contains(target as Node)
})

// The other scripts change the page's query, for a filter or a variant, and the switch has to keep it.
for (const link of all<HTMLAnchorElement>(".languages a, .language-offer a")) {
  for (const type of ["pointerdown", "focus", "click"]) {
    link.addEventListener(type, () => {
      const query = new URLSearchParams(location.search)
      query.delete("said")
      link.search = String(query)
    })
  }
}
