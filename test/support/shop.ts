import { newLogin } from "./fixtures"
import { ADDRESS } from "./shopping"

export const US_ADDRESS = { ...ADDRESS, postal_code: "97201", province: "OR" }

/** A browser without script: it keeps cookies, follows redirects, and sends a page's forms. */
export class Visitor {
  cookies = new Map()

  constructor(url) {
    this.url = url
  }

  async open(path, init = {}) {
    const cookie = [...this.cookies].map((pair) => pair.join("=")).join("; ")
    const response = await fetch(this.url + path, {
      ...init,
      redirect: "manual",
      headers: { cookie, ...init.headers },
    })
    for (const line of response.headers.getSetCookie())
      this.cookies.set(...line.split(";")[0].split("="))
    const [{ status, headers }, html] = [response, await response.text()]
    if (status === 303) return this.open(headers.get("location"))
    const text = (/<main[^]*<\/main>/.exec(html)?.[0] ?? html)
      .replace(/<[^>]+>/g, " ")
      .replace(/\s+/g, " ")
    return {
      path,
      status,
      headers,
      html,
      text,
      valueOf: (name) => new RegExp(`name="${name}"[^>]*value="([^"]*)"`).exec(html)?.[1],
    }
  }

  send = (path, fields, headers = { origin: this.url }) =>
    this.open(path, { method: "POST", body: new URLSearchParams(fields), headers })

  add = ({ product, variant }, quantity = 1) =>
    this.send(`/products/${product.handle}`, { variant_id: variant.id, quantity })

  /** The fields of the checkout as it is shown now, filled in. */
  async checkoutForm(fields = {}) {
    const seen = (await this.open("/checkout")).valueOf("seen")
    return {
      do: "place",
      email: newLogin().email,
      ...US_ADDRESS,
      provider: "manual",
      seen,
      ...fields,
    }
  }
}

export async function fillCheckout(page, email) {
  const values = {
    Email: email,
    "First name": "Test",
    "Last name": "Shopper",
    "Street and number": "1 Test Street",
    City: "Testville",
    "ZIP code": "97201",
    State: "OR",
  }
  for (const [label, value] of Object.entries(values))
    await page.getByLabel(label, { exact: true }).first().fill(value)
}
