// Stripe's Payment Element. Stripe runs 3-D Secure and a bank's redirect, and then opens /checkout/return.

interface Elements {
  create(type: "payment", options: object): { mount(selector: string): void }
}

declare const Stripe: (
  key: string,
  options: object,
) => {
  elements(options: object): Elements
  /** Resolves only if the payment has failed. On success, Stripe leaves the page. */
  confirmPayment(options: object): Promise<{ error?: { message?: string } }>
}

const form = document.getElementById("payment") as HTMLFormElement
const problem = document.getElementById("card-problem") as HTMLElement
const button = form.querySelector("button") as HTMLButtonElement

function start(): void {
  const { key, color, locale, email, unconfirmed } = JSON.parse(form.dataset.setup ?? "{}")
  const stripe = Stripe(key, { locale })
  const fields = new URLSearchParams([...new FormData(form)] as string[][])
  const elements = stripe.elements({
    clientSecret: fields.get("secret"),
    appearance: { variables: { colorPrimary: color } },
  })
  elements.create("payment", { defaultValues: { billingDetails: { email } } }).mount("#card-form")

  async function pay(): Promise<string | undefined> {
    const check = await fetch(form.action, { method: "POST", body: fields })
    // The check has failed. Submitting the same request as a plain form shows the shopper what has
    // changed.
    if (!check.ok || new URL(check.url).pathname !== location.pathname) {
      form.submit()
      return undefined
    }
    const { pathPrefix = "" } = document.documentElement.dataset
    const confirmParams = { return_url: `${location.origin}${pathPrefix}/checkout/return` }
    return (await stripe.confirmPayment({ elements, confirmParams })).error?.message
  }

  form.addEventListener("submit", async (event) => {
    event.preventDefault()
    problem.hidden = true
    button.disabled = true
    const message = await pay().catch((): string => unconfirmed)
    if (!message) return
    problem.textContent = message
    problem.hidden = false
    button.disabled = false
  })
  button.disabled = false
}

if (typeof Stripe === "function") start()
else problem.hidden = false
