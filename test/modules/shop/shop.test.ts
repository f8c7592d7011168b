import { setTimeout as sleep } from "node:timers/promises"
import { newDiscount, newLogin, newRegion, newShippingOption } from "../../support/fixtures"
import { linkIn, writtenMail } from "../../support/mail"
import { startMarketplace } from "../../support/money"
import { Visitor } from "../../support/shop"
import {
  ADDRESS,
  buy,
  complete,
  newCart,
  newGiftCard,
  newSeller,
  setPrices,
  ship,
} from "../../support/shopping"

let market, admin, url, region

beforeAll(async () => {
  market = await startMarketplace({ DEFAULT_SHIPPING: "cheapest" })
  ;({ admin } = market)
  url = market.server.url
  region = await newRegion(admin, { countries: ["us", "ca"] })
})

afterAll(() => market?.server.stop())

const seller = (fields) => newSeller(admin, region, fields)
const pageOf = ({ product }) => new Visitor(url).open(`/products/${product.handle}`)

async function atCheckout(...sellers) {
  const visitor = new Visitor(url)
  for (const each of sellers) await visitor.add(each)
  return { visitor, form: await visitor.checkoutForm() }
}

describe("browsing", () => {
  test("each change shows on the next page", async () => {
    const s = await seller()
    const shown = async () => (await pageOf(s)).text
    expect(await shown()).toContain("$10.00 Plus $1.00 tax")
    await setPrices(s, 1200)
    expect(await shown()).toContain("$12.00")
    await s.staff.post(`/admin/shipping-options/${s.option.id}`, { amount: 333, requirements: [] })
    expect(await shown()).toContain("$3.33")
    await s.staff.post(`/admin/stores/${s.id}`, {
      processing_days: 2,
      return_policy: "Within a month.",
    })
    expect(await shown()).toMatch(/Ships within 2 days.*Within a month/)
    const sale = {
      name: "Sale",
      description: "Sale",
      type: "sale",
      status: "active",
      starts_at: new Date(Date.now() + 2000),
    }
    await s.staff.post("/admin/price-lists", {
      ...sale,
      prices: [{ variant_id: s.variant.id, currency_code: "usd", amount: 900 }],
    })
    await shown()
    await sleep(sale.starts_at - Date.now() + 50)
    expect(await shown()).toContain("$9.00 Was $12.00")
    await admin.post(`/admin/stores/${s.id}/suspend`)
    expect((await pageOf(s)).status).toBe(404)
  })

  test("a store's text stays text, in JSON-LD too, and its logo elsewhere is not fetched", async () => {
    const title = `</script><img src=x onerror="alert(1)"> $& {count}`
    const s = await seller({ title, description: title, thumbnail: "javascript:alert(1)" })
    await s.staff.post(`/admin/stores/${s.id}`, {
      name: title,
      logo: "https://spy.example/logo.png",
    })
    const { html, headers } = await pageOf(s)
    expect(html).not.toMatch(/<img src=x|javascript:|spy\.example/)
    expect(JSON.parse(/ld\+json">(.*?)<\/script>/.exec(html)[1])).toMatchObject({
      name: title,
      offers: [{ price: "10.00", seller: { name: title } }],
    })
    expect(html).toContain(`<link rel="canonical" href="${url}/products/${s.product.handle}"/>`)
    expect(headers.get("content-security-policy")).toMatch(
      /^default-src 'none'; script-src 'self';/,
    )
  })

  test("one store's long texts do not swell the pages that it shares", async () => {
    const { product } = await seller({ handle: "enormous", tags: [{ value: "T".repeat(2000) }] })
    await admin.post(`/admin/products/${product.id}`, { title: `Enormous ${"W".repeat(500_000)}` })
    expect((await new Visitor(url).open("/search?q=enormous")).html.length).toBeLessThan(10_000)
  })

  test("what cannot be bought in a country says so before the cart", async () => {
    const euro = await newRegion(admin, {
      currency_code: "usd",
      countries: ["de"],
      includes_tax: true,
    })
    const [unshipped, unpriced] = await Promise.all([
      seller(),
      seller({ variant: { prices: [{ region_id: region.id, amount: 5 }] } }),
    ])
    const visitor = new Visitor(url)
    await visitor.send("/country", { country_code: "de" })
    expect((await visitor.add(unshipped)).text).toContain("does not ship this to Germany")
    expect((await visitor.add(unpriced)).text).toContain("not sold in Germany")
    expect((await visitor.open("/cart")).text).toContain("Your cart is empty")

    const local = await newSeller(admin, euro, {
      variant: { inventory_quantity: 1, prices: [{ region_id: euro.id, amount: 1100 }] },
    })
    expect((await visitor.add(local)).text).toContain(
      "Goods $11.00 Shipping At checkout Total $11.00 Of which tax $1.00",
    )
    expect((await visitor.add(local)).text).toContain("not that many in stock")
    expect((await visitor.send("/country", { country_code: "us" })).text).toContain(
      "have left your cart",
    )
  })

  test("the home page features what is due, and the sitemap has what is for sale", async () => {
    const [now, later, draft] = await Promise.all([
      seller(),
      seller({ stock: 0 }),
      seller({ status: "draft" }),
    ])
    for (const [{ product }, starts_at] of [[now], [draft], [later, "2099-01-01"]])
      await admin.post("/admin/features", { kind: "product", product_id: product.id, starts_at })
    await admin.post("/admin/features", { kind: "banner", title: "Winter fair", link: "/stores" })
    await admin.post("/admin/features", {
      kind: "banner",
      title: "Long gone",
      ends_at: "2001-01-01",
    })
    expect(
      await admin.status("POST", "/admin/features", {
        kind: "banner",
        title: "Away",
        link: "//evil.example",
      }),
    ).toBe(400)

    const visitor = new Visitor(url)
    const { text } = await visitor.open("/")
    expect(text).toMatch(new RegExp(`Winter fair.*Our picks See all (New )?${now.product.title}`))
    expect((await market.client.get("/store/features")).features).toHaveLength(2)
    expect((await visitor.open("/sitemap.xml")).html).toContain(`${url}/sitemaps/products-1.xml`)
    const { html } = await visitor.open("/sitemaps/products-1.xml")
    expect([now, draft].map(({ product }) => html.includes(product.handle))).toEqual([true, false])
  })

  test.each([
    "/products/none",
    "/stores/none",
    "/categories/none",
    "/pages/terms",
    "/search?page=999",
    "/sitemaps/products-9.xml",
    "/orders/order_1",
    "/none",
  ])("%s is a 404", async (path) => expect((await new Visitor(url).open(path)).status).toBe(404))
})

describe("the checkout", () => {
  test("a double click and the back button place one order", async () => {
    const s = await seller()
    const { visitor, form } = await atCheckout(s)
    const pages = await Promise.all([
      visitor.send("/checkout", form),
      visitor.send("/checkout", form),
    ])
    expect(pages.map(({ text }) => /Order #\d+/.exec(text)?.[0])).toEqual([
      expect.any(String),
      expect.any(String),
    ])
    expect((await visitor.send("/checkout", form)).text).toContain("has been placed already")
    expect((await s.staff.get("/admin/orders")).count).toBe(1)
  })

  test.each([
    ["a new price", (s) => setPrices(s, 2000), "comes to $27.50"],
    [
      "no stock",
      ({ staff, product, variant }) =>
        staff.post(`/admin/products/${product.id}/variants/${variant.id}`, {
          inventory_quantity: 0,
        }),
      "has sold out",
    ],
    [
      "a suspension",
      ({ id }) => admin.post(`/admin/stores/${id}/suspend`),
      "is not selling at present",
    ],
    [
      "a deleted product",
      ({ staff, product }) => staff.delete(`/admin/products/${product.id}`),
      "is no longer for sale",
    ],
  ])("%s ends in a sentence, with nothing typed lost", async (_, change, sentence) => {
    const s = await seller()
    const { visitor, form } = await atCheckout(s)
    await change(s)
    const page = await visitor.send("/checkout", form)
    expect(page.text).toContain(sentence)
    expect([page.status, page.valueOf("email"), page.valueOf("city")]).toEqual([
      409,
      form.email,
      "Testville",
    ])
    expect((await visitor.open("/cart")).status).toBe(200)
    expect((await admin.get(`/admin/orders?store_id=${s.id}`)).count).toBe(0)
  })

  test("a price that rises takes no more off a gift card than the page showed", async () => {
    const [s, gift] = [await seller({ shipping: 0 }), await newGiftCard(admin, region, 50_000)]
    const visitor = new Visitor(url)
    await visitor.add(s)
    await visitor.send("/cart", { do: "addCode", code: gift.code })
    const form = await visitor.checkoutForm()
    await setPrices(s, 40_000)
    const page = await visitor.send("/checkout", form)
    expect([page.status, page.text]).toEqual([
      409,
      expect.stringMatching(
        /from \$10.00 to \$400.00. Your gift cards now pay \$400.00, not \$10.00/,
      ),
    ])
    expect((await admin.get(`/admin/gift-cards/${gift.id}`)).gift_card.balance).toBe(50_000)
    expect((await visitor.send("/checkout", { ...form, seen: page.valueOf("seen") })).text).toMatch(
      /Order #/,
    )
  })

  test("choosing another shipping option tells of a price that has risen, and of nothing else", async () => {
    const s = await seller()
    const express = await newShippingOption(s.staff, region, 1500)
    const { visitor, form } = await atCheckout(s)
    const choose = async (seen, { id, profile_id }) =>
      visitor.send("/checkout", { ...form, seen, do: "update", [`shipping.${profile_id}`]: id })
    const first = await choose(form.seen, express)
    expect(first.text).not.toContain("has changed")
    await setPrices(s, 2000)
    expect((await choose(first.valueOf("seen"), s.option)).text).toContain(
      "has changed from $10.00 to $20.00",
    )
  })

  test("half a billing address is refused, and a canceled part leaves the total", async () => {
    const [a, b] = await Promise.all([seller(), seller()])
    const { visitor, form } = await atCheckout(a, b)
    expect((await visitor.send("/checkout", { ...form, "billing.city": "Boston" })).text).toContain(
      "Fill in: First name, Last name, Street and number, ZIP code, and State.",
    )
    const { path, valueOf } = await visitor.send("/checkout", form)
    expect((await visitor.send(path, { do: "cancel", subject: valueOf("subject") })).text).toMatch(
      /How to pay \$16.50.*Canceled -\$16.50 Total \$16.50/,
    )
  })

  test("a code and a gift card can pay for everything", async () => {
    const s = await seller()
    const [{ code }, gift] = await Promise.all([
      newDiscount(s.staff, region, { type: "percentage", value: 50 }),
      newGiftCard(admin, region, 5000),
    ])
    const visitor = new Visitor(url)
    await visitor.add(s)
    expect((await visitor.send("/cart", { do: "addCode", code: "NONE" })).text).toContain(
      "NONE is no code",
    )
    expect(
      (await visitor.send("/cart", { do: "addCode", code: code.toLowerCase() })).text,
    ).toContain("Discount -$5.00")
    await visitor.send("/cart", { do: "addCode", code: gift.code.toLowerCase() })
    expect((await visitor.open("/cart")).text).toContain("Gift cards -$5.00 Total $0.00")
    expect(
      (await visitor.send("/checkout", await visitor.checkoutForm({ provider: "" }))).text,
    ).toMatch(/Your order is placed.*Total \$0.00/)
  })

  test("no other site can send a form, or place an order by a link", async () => {
    const s = await seller()
    const { visitor, form } = await atCheckout(s)
    await market.client.post(`/store/carts/${visitor.cookies.get("shop_cart")}/payment-sessions`)
    for (const headers of [
      { origin: "https://evil.example" },
      { origin: "null" },
      { "sec-fetch-site": "same-site" },
    ]) {
      expect((await visitor.send("/checkout", form, headers)).status).toBe(403)
    }
    await visitor.open("/checkout/return")
    expect((await s.staff.get("/admin/orders")).count).toBe(0)
  })

  test("a storefront with one shipping choice buys from two stores", async () => {
    const [a, b] = await Promise.all([seller(), seller({ shipping: 700 })])
    const [express] = await Promise.all([
      newShippingOption(a.staff, region, 1500, { name: "Express" }),
      newShippingOption(b.staff, region, 900),
    ])
    const { client } = market
    const cart = await newCart(
      region,
      [
        [{ variant: a.variant }, 1],
        [{ variant: b.variant }, 1],
      ],
      { client },
    )
    expect(cart.shipping_methods).toEqual([])
    expect(
      (await client.get(`/store/shipping-options/${cart.id}`)).shipping_options.map(
        ({ name }) => name,
      ),
    ).toContain(`${a.name}: Express`)
    await client.post(`/store/carts/${cart.id}/shipping-methods`, { option_id: express.id })
    await client.post(`/store/carts/${cart.id}/payment-session`, { provider_id: "manual" })
    expect((await complete(cart, client)).body.data.shipping_total).toBe(2200)
  })
})

describe("after the sale", () => {
  test("a store that knows a purchase's id cannot open, cancel or review it", async () => {
    const [a, b] = await Promise.all([seller(), seller()])
    const { client } = market
    const purchase = await market.sell(region, [
      [a, 1],
      [b, 1],
    ])
    await ship(a.staff, purchase.partOf(a))
    const [cancel, review] = [
      `/store/orders/${purchase.id}/cancel`,
      { order_id: purchase.id, product_id: a.product.id, rating: 5 },
    ]
    expect(await client.status("GET", `/store/orders/${purchase.id}`)).toBe(200)
    expect([
      (await new Visitor(url).open(`/orders/${purchase.id}?token=x`)).status,
      await client.status("POST", cancel, {}),
      await client.status("POST", "/store/reviews", review),
    ]).toEqual([404, 401, 401])

    const { token } = await client.get(`/store/orders/cart/${purchase.cart_id}/token`)
    const other = await market.sell(region, [[b, 1]])
    expect(await client.status("POST", cancel, { token, store_order_id: other.partOf(b).id })).toBe(
      404,
    )
    expect(await client.refusal("POST", cancel, { token })).toBe(
      "400 This order can no longer be canceled",
    )
    await client.post(cancel, { token, store_order_id: purchase.partOf(b).id })
    expect(
      await writtenMail(
        market.server.dataDir,
        b.login.email,
        `Order #${purchase.display_id} is canceled`,
      ),
    ).toContain("Do not send it")

    const sameAddress = await buy(region, [[b, 1]], { client, email: purchase.email })
    const key = await client.get(`/store/orders/cart/${sameAddress.cart_id}/token`)
    expect(await client.status("POST", "/store/reviews", { ...review, ...key })).toBe(403)
  })

  test("an account keeps addresses and orders, and a reset ends its other sign-ins", async () => {
    const [visitor, login, s] = [new Visitor(url), newLogin(), await seller()]
    await visitor.send("/account/sign-up?back=//evil.example", {
      ...login,
      first_name: "Test",
      last_name: "Shopper",
    })
    await visitor.send("/account/addresses", {
      do: "add",
      ...ADDRESS,
      city: "Halifax",
      postal_code: "B3H 1A1",
      province: "NS",
      country_code: "ca",
    })
    await visitor.add(s)
    expect((await visitor.open("/checkout")).valueOf("city")).toBe("Halifax")
    const { path } = await visitor.send(
      "/checkout",
      await visitor.checkoutForm({ ...login, country_code: "us", address_1: "2 Test Street" }),
    )
    expect((await visitor.open("/account")).text).toMatch(/Order #\d+ .*\$16.50/)
    expect((await visitor.open(path.split("?")[0])).status).toBe(200)

    const other = new Visitor(url)
    expect((await other.send("/account/sign-in", { ...login, password: "wrong" })).text).toContain(
      "do not match",
    )
    await other.send("/account/forgot-password", login)
    const link = linkIn(await writtenMail(market.server.dataDir, login.email, "Reset")).slice(
      url.length,
    )
    expect((await other.send(link, { password: "another-one" })).text).toContain(
      "Your new password is set",
    )
    expect((await other.send(link, { password: "a-third-one" })).text).toContain(
      "This link has expired",
    )
    expect((await visitor.open("/account")).path).toMatch(/^\/account\/sign-in/)
  })

  test("mail has the operator's brand", async () => {
    await admin.post("/admin/marketplace", { name: "Bazaar", support_email: "help@bazaar.example" })
    const { email } = await buy(region, [[await seller(), 1]], { client: market.client })
    expect(await writtenMail(market.server.dataDir, email, "Your order")).toMatch(
      /Bazaar\nhelp@bazaar.example\n$/,
    )
  })
})
