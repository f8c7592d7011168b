// Applies a listing's filters as soon as one changes, without leaving the page.

const partsOf = (page: Document): HTMLElement[] => [
  ...page.querySelectorAll<HTMLElement>(".listing [data-part]"),
]

/** Replaces the listing's parts with those of another page, and keeps the shopper's place. */
function replaceParts(page: Document, form: HTMLFormElement): void {
  const focused = document.activeElement as HTMLInputElement | null
  const newParts = new Map(partsOf(page).map((part) => [part.dataset.part, part]))
  for (const part of partsOf(document)) {
    const newPart = newParts.get(part.dataset.part)
    if (!newPart) continue
    if (part.querySelector("details[open]"))
      newPart.querySelector("details")?.toggleAttribute("open")
    part.replaceWith(newPart)
  }
  if (focused?.isConnected) return
  const sameControl = [...form.querySelectorAll("input")].find(
    ({ name, value }) => name === focused?.name && value === focused.value,
  )
  sameControl?.closest("details.folded")?.toggleAttribute("open", true)
  sameControl?.focus({ preventScroll: true })
}

function applyAtOnce(form: HTMLFormElement): void {
  let running: AbortController | undefined
  let shownQuery = location.search

  async function apply(address: string, signal: AbortSignal): Promise<void> {
    const answer = await fetch(address, { signal })
    if (!answer.ok) throw new Error(answer.statusText)
    const page = new DOMParser().parseFromString(await answer.text(), "text/html")
    signal.throwIfAborted()
    replaceParts(page, form)
    history.pushState(null, "", address)
    shownQuery = location.search
    const count = document.querySelector(".tally h2")?.textContent ?? ""
    document.querySelector(".listing > [role=status]")?.replaceChildren(count)
  }

  form.addEventListener("change", () => {
    if (!form.checkValidity()) return
    running?.abort()
    const { signal } = (running = new AbortController())
    const filled = [...new FormData(form)].filter(([, value]) => value) as string[][]
    const address = form.action + (filled.length ? `?${new URLSearchParams(filled)}` : "")
    document.querySelector(".results")?.setAttribute("aria-busy", "true")
    apply(address, signal).catch(() => signal.aborted || location.assign(address))
  })
  form.addEventListener("submit", () => running?.abort())
  addEventListener("popstate", () => location.search !== shownQuery && location.reload())
}

document.querySelectorAll<HTMLFormElement>(".filters form").forEach(applyAtOnce)
