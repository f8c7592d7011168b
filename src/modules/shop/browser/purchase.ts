// Applies changes to the cart, the checkout and the saved addresses without loading the page again.
// The forms also work without this script.

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

/** What each control held when its form was sent. */
type Sent = Map<Element, string | boolean>

const stateOf = (control: Control): string | boolean =>
  control.matches("[type=radio], [type=checkbox]")
    ? (control as HTMLInputElement).checked
    : control.value

const keyOf = (node: Node): string =>
  node instanceof Element
    ? [node.nodeName, node.getAttribute("id"), node.getAttribute("class")].join()
    : node.nodeName

/**
 * Makes `shown` look like `fresh`. The elements that both have stay in the page, so that the focus
 * and whatever was typed since the form was sent are kept.
 */
function patch(shown: Element, fresh: Element, sent: Sent): void {
  const isUntouched = sent.has(shown) && sent.get(shown) === stateOf(shown as Control)
  const state = isUntouched ? stateOf(fresh as Control) : undefined
  for (const name of new Set([...shown.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(name)
    if (name === "open" || value === shown.getAttribute(name)) continue
    if (value === null) shown.removeAttribute(name)
    else shown.setAttribute(name, value)
  }

  const left = [...shown.childNodes]
  for (const node of [...fresh.childNodes]) {
    const index = left.findIndex((each) => keyOf(each) === keyOf(node))
    const passed = left.splice(0, index + 1)
    const match = passed.pop()
    passed.forEach((each) => each.remove())
    if (!match) shown.insertBefore(node, left[0] ?? null)
    else if (match instanceof Element) patch(match, node as Element, sent)
    else if (match.nodeValue !== node.nodeValue) match.nodeValue = node.nodeValue
  }
  left.forEach((each) => each.remove())

  if (state !== undefined && state !== stateOf(shown as Control))
    Object.assign(shown, typeof state === "boolean" ? { checked: state } : { value: state })
}

// The page is not changed while a button is held down, or the button could move away from the click.
let released = Promise.resolve()
addEventListener("pointerdown", ({ target }) => {
  if (!(target as Element).closest("a, button")) return
  released = new Promise((resolve) => {
    for (const type of ["pointerup", "pointercancel"])
      addEventListener(type, () => setTimeout(resolve), { once: true })
  })
})

const fieldsOf = (form: HTMLFormElement, button?: HTMLElement | null): URLSearchParams =>
  new URLSearchParams([...new FormData(form, button)] as string[][])

/**
 * Posts a form, and updates the parts of the page that `selectorsFor` names for the answer. A code
 * is sent only with a button, because otherwise the shopper may still be typing it.
 */
async function post(
  form: HTMLFormElement,
  button: HTMLElement | null,
  selectorsFor: (page: Document) => string[],
): Promise<Document> {
  const body = fieldsOf(form, button)
  body.set("do", "update")
  const controls = [...form.querySelectorAll<Control>("input, select, textarea")]
  if (!button) body.delete("code")
  const sent: Sent = new Map(
    controls.filter(({ name }) => button || name !== "code").map((each) => [each, stateOf(each)]),
  )
  const answer = await fetch(form.action, { method: "POST", body })
  const page = new DOMParser().parseFromString(await answer.text(), "text/html")
  if (new URL(answer.url).pathname !== new URL(form.action).pathname) location.assign(answer.url)
  else if (!page.querySelector("#news, #summary"))
    throw new Error(`The shop answered ${answer.status}`)
  await released
  for (const selector of selectorsFor(page)) {
    const [shown, fresh] = [document.querySelector(selector), page.querySelector(selector)]
    if (shown && fresh) patch(shown, fresh.cloneNode(true) as Element, sent)
  }
  return page
}

let running = Promise.resolve()
let pendingCount = 0
let hasFailed = false

/**
 * Runs one update after another. After a failure, buttons send their form in the ordinary way, so
 * that the browser shows what is wrong.
 */
function enqueue(update: () => Promise<void>, button?: HTMLElement | null): void {
  pendingCount++
  running = running
    .then(update)
    .catch(() => {
      hasFailed = true
      button?.click()
    })
    .then(() => void pendingCount--)
}

const QUANTITY_PAUSE_MS = 500

function enhanceCart(form: HTMLFormElement): void {
  let timer = 0

  async function update(button: HTMLElement | null): Promise<void> {
    await post(form, button, () => ["main", ".tools a[href$='/cart']"])
    document.querySelector("main > .problem, #news > *")?.scrollIntoView({ block: "nearest" })
  }

  function applyQuantity({ type, target }: Event): void {
    const input = target as HTMLInputElement
    if (input.type !== "number") return
    clearTimeout(timer)
    const apply = (): void =>
      enqueue(async () => {
        if (input.isConnected && input.validity.valid && input.value !== input.defaultValue)
          await update(null)
      })
    // A zero removes the line, so it counts only once the shopper has left the field.
    if (type === "change") apply()
    else if (input.valueAsNumber > 0) timer = setTimeout(apply, QUANTITY_PAUSE_MS)
  }

  form.addEventListener("input", applyQuantity)
  form.addEventListener("change", applyQuantity)
  form.addEventListener("submit", (event) => {
    const button = event.submitter as HTMLButtonElement | null
    clearTimeout(timer)
    if (hasFailed || !button || button.name === "next") return
    event.preventDefault()
    const { value } = button
    // After a second click, the button may be gone, or may stand for another code.
    enqueue(async () => {
      if (button.isConnected && button.value === value) await update(button)
    }, button)
  })
}

/** The parts of the checkout that any change may affect. */
const SUMMARY_PARTS = ["#summary", "#obstacles", "#providers", "#place", "#total-bar", ".quiet-bar"]

function enhanceCheckout(form: HTMLFormElement): void {
  let isUnsent = false
  let noticeCount = 0

  // Saves the form when the page is left, so that the entries survive a visit to the cart.
  form.addEventListener("input", () => (isUnsent = true))
  addEventListener("pagehide", () => {
    const body = fieldsOf(form)
    body.set("do", "keep")
    if (isUnsent) navigator.sendBeacon(form.action, body)
  })

  // After Back, the browser restores what was typed, which may be a street in an earlier country.
  const countryOfPage = (): string | undefined =>
    form.querySelector<HTMLOptionElement>("[name=country_code] [selected]")?.value
  const rememberCountry = (): void => history.replaceState({ country: countryOfPage() }, "")
  addEventListener("pageshow", () => {
    if (history.state?.country && history.state.country !== countryOfPage()) form.reset()
    rememberCountry()
  })

  async function update(button: HTMLElement | null, parts: string[]): Promise<void> {
    const page = await post(form, button, (page) => [
      ...SUMMARY_PARTS,
      ...(page.querySelector("#news > *") ? ["#address", "#shipping"] : parts),
    ])
    rememberCountry()
    const news = [...page.querySelectorAll("#news > *")]
    const problems = [...page.querySelectorAll("main > .problem")]
    document.querySelectorAll("main > .problem, #news > .problem").forEach((old) => old.remove())
    document.getElementById("news")?.append(...news)
    // A refused code is explained beside its field.
    const codeField = button && document.querySelector("#code-field:has(input:not([value='']))")
    if (codeField) codeField.after(...problems)
    else document.getElementById("news")?.append(...problems)
    const notices = [...news, ...problems]
    notices.at(0)?.scrollIntoView({ block: "center" })
    noticeCount += notices.length
  }

  form.addEventListener("change", ({ target }) => {
    const control = target as Control
    if (control.name.endsWith("country_code"))
      enqueue(() => update(null, ["#address", "#shipping"]))
    else if (control.closest("#shipping")) enqueue(() => update(null, []))
  })
  form.addEventListener("submit", (event) => {
    const button = event.submitter as HTMLButtonElement | null
    const isUpdate = button && button.name !== "do" && form.elements.namedItem("code")
    if (isUpdate && !hasFailed) {
      event.preventDefault()
      const { value } = button
      return enqueue(async () => {
        if (button.isConnected && button.value === value)
          await update(button, ["#address", "#shipping"])
      }, button)
    }
    isUnsent = false
    if (hasFailed || !pendingCount) return
    // An order that is submitted during an update waits for the new total. If the update brings a
    // notice of some other change, the shopper has to read it and press the button again.
    event.preventDefault()
    const noticeCountAtSubmit = noticeCount
    void running.then(() => {
      if (noticeCount === noticeCountAtSubmit) form.requestSubmit(button)
    })
  })
}

/** Shows the fields of the chosen country in the form of a saved address. */
function enhanceAddress(button: HTMLButtonElement): void {
  const form = button.form as HTMLFormElement
  form.addEventListener("change", ({ target }) => {
    if ((target as Control).name !== "country_code") return
    enqueue(async () => {
      const body = fieldsOf(form)
      body.set("applyCountry", "1")
      const answer = await fetch(form.action, { method: "POST", body })
      const page = new DOMParser().parseFromString(await answer.text(), "text/html")
      const fresh = page.getElementById(form.id)
      await released
      if (fresh) patch(form, fresh, new Map())
    })
  })
}

document.querySelectorAll<HTMLButtonElement>("[name=applyCountry]").forEach(enhanceAddress)
document.querySelectorAll<HTMLFormElement>("form#cart").forEach(enhanceCart)
document.querySelectorAll<HTMLFormElement>("form.checkout").forEach(enhanceCheckout)
