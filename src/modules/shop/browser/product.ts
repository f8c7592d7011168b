// The product page: the offer and the picture follow the chosen variant, and "Add to cart" stays on
// the page.

/** A variant's id, its value in each choice, its offer and its picture, the last three as indexes. */
type VariantRow = [id: string, combination: number[], offer: number, picture: number]

type Value = HTMLInputElement | HTMLOptionElement

const isChosen = (value: Value): boolean => ("checked" in value ? value.checked : value.selected)

/** Shows beside a value why it cannot be bought with the other chosen values, if it cannot. */
function mark(value: Value, note = ""): void {
  if (value instanceof HTMLOptionElement) {
    value.text = [value.dataset.label, note].filter(Boolean).join(" · ")
    return
  }
  value.parentElement?.classList.toggle("unavailable", Boolean(note))
  value.parentElement?.querySelector("small")?.replaceChildren(note)
}

function showPicture(index: number): void {
  const slides = document.querySelector(".slides")
  const steps = document.dir === "rtl" ? -index : index
  if (index >= 0) slides?.scrollTo({ left: steps * slides.clientWidth, behavior: "instant" })
}

function followChoices(form: HTMLFormElement, variants: VariantRow[]): void {
  const byCombination = new Map(variants.map((row) => [row[1].join(), row]))
  const choices = [...form.querySelectorAll(".variant-choice")].map((choice) => [
    ...choice.querySelectorAll<Value>("input, option"),
  ])
  const offers = [...form.querySelectorAll<HTMLElement>(".offer")]
  const addButton = form.querySelector(".add button") as HTMLButtonElement
  const offerAt = (combination: number[]): HTMLElement =>
    offers[byCombination.get(combination.join())?.[2] ?? Number(form.dataset.gapOffer)]

  function show(): VariantRow | undefined {
    const chosen = choices.map((values) => values.findIndex(isChosen))
    const offer = offerAt(chosen)
    for (const each of offers) each.hidden = each !== offer
    addButton.disabled = Boolean(offer.dataset.note)
    for (const [index, values] of choices.entries()) {
      for (const [at, value] of values.entries()) {
        // The styles hide the offer while the chosen value lacks this attribute.
        value.toggleAttribute("checked" in value ? "checked" : "selected", at === chosen[index])
        const combination = chosen.map((each, other) => (other === index ? at : each))
        if (choices.length > 1) mark(value, offerAt(combination).dataset.note)
      }
    }
    const variant = byCombination.get(chosen.join())
    if (variant) showPicture(variant[3])
    return variant
  }

  form.addEventListener("change", ({ target }) => {
    if (!(target as Element).closest(".variant-choice")) return
    form.querySelector(".outcome")?.replaceChildren()
    const variant = show()
    if (!variant) return
    // With the variant in the address, a reload, a shared link and the back button all keep it.
    const url = new URL(location.href)
    url.searchParams.set("variant", variant[0])
    url.searchParams.delete("said")
    history.replaceState(history.state, "", url)
  })
  // The shopper may have chosen before this script ran, or the browser may have restored a choice.
  const catchUp = (): unknown =>
    form.querySelector(".variant-choice :checked:not([checked], [selected])") && show()
  catchUp()
  addEventListener("pageshow", catchUp)
}

function showCartCount(count: number): void {
  const link = document.querySelector(".tools a[href$='/cart']")
  link?.querySelector(".count")?.remove()
  if (!count) return
  const textContent = count > 99 ? "99+" : String(count)
  link?.append(Object.assign(document.createElement("span"), { className: "count", textContent }))
}

function addInPlace(form: HTMLFormElement, outcome: HTMLElement): void {
  function say(message = "", isAdded = false): void {
    const notice = document.createElement("p")
    notice.className = `notice ${isAdded ? "success" : "problem"}`
    notice.append(message)
    const href = `${document.documentElement.dataset.pathPrefix ?? ""}/cart`
    const link = { href, textContent: outcome.dataset.viewCart }
    if (isAdded) notice.append(" ", Object.assign(document.createElement("a"), link))
    outcome.replaceChildren(notice)
    notice.scrollIntoView({ block: "nearest" })
  }

  async function add(): Promise<void> {
    const body = new URLSearchParams([...new FormData(form), ["reply", "json"]] as string[][])
    const answer = await fetch(form.action, { method: "POST", body })
    if (answer.status >= 500) throw new Error(answer.statusText)
    // Any other page says why the product cannot be bought. A plain submit shows that page, and
    // has the same idempotency key.
    if (!answer.headers.get("content-type")?.includes("json")) return form.submit()
    const { isAdded, message, count } = await answer.json()
    showCartCount(count)
    say(message, isAdded)
  }

  // The answer can arrive between the two clicks of a double click.
  form.querySelector<HTMLElement>(".add button")?.addEventListener("click", (event) => {
    if (event.detail > 1) event.preventDefault()
  })
  form.addEventListener("submit", (event) => {
    if (event.submitter?.matches("[name=do]")) return
    event.preventDefault()
    if (form.ariaBusy) return
    form.ariaBusy = "true"
    outcome.replaceChildren()
    void add()
      .catch(() => say(outcome.dataset.unconfirmed))
      .finally(() => (form.ariaBusy = null))
  })
}

for (const form of document.querySelectorAll<HTMLFormElement>("form.buy")) {
  if (form.dataset.variants) followChoices(form, JSON.parse(form.dataset.variants))
  addInPlace(form, form.querySelector(".outcome") as HTMLElement)
}
