// Shows a signed-in shopper whether they have saved the product or follow the store, and toggles
// that in place. A guest's form stays as it is, and leads to the sign-in.

function makeToggle(form: HTMLFormElement): void {
  const { state = "", remove = "", listed, unconfirmed } = form.dataset
  const button = form.querySelector("button") as HTMLButtonElement
  const label = button.querySelector("span") as HTMLElement
  const outcome = form.querySelector(".outcome") as HTMLElement
  const unlisted = label.textContent
  let isSignedIn = false
  let isListed = false

  function show(): void {
    button.ariaPressed = isSignedIn ? String(isListed) : null
    label.textContent = (isListed && listed) || unlisted
  }

  async function readState(): Promise<void> {
    ;({ isSignedIn, isListed } = await (await fetch(state)).json())
    show()
  }

  function sayProblem(textContent?: string): void {
    const notice = { className: "notice problem", textContent }
    outcome.replaceChildren(Object.assign(document.createElement("p"), notice))
  }

  async function toggle(): Promise<void> {
    const body = new URLSearchParams([...new FormData(form), ["reply", "json"]] as string[][])
    if (isListed) body.set("do", remove)
    const answer = await fetch(form.action, { method: "POST", body })
    // The sign-in has ended.
    if (answer.redirected) return location.assign(answer.url)
    const { problem } = await answer.json()
    if (problem) return sayProblem(problem)
    isListed = !isListed
    show()
  }

  // A double click would undo itself.
  button.addEventListener("click", (event) => event.detail > 1 && event.preventDefault())
  form.addEventListener("submit", (event) => {
    if (!isSignedIn) return
    event.preventDefault()
    if (form.ariaBusy) return
    form.ariaBusy = "true"
    outcome.replaceChildren()
    void toggle()
      .catch(() => sayProblem(unconfirmed))
      .finally(() => (form.ariaBusy = null))
  })
  const refresh = (): Promise<void> => readState().catch(() => undefined)
  void refresh()
  addEventListener("pageshow", ({ persisted }) => persisted && refresh())
}

document.querySelectorAll<HTMLFormElement>("form.favourite").forEach(makeToggle)
