import { recordEvents, sql } from "../../support/database"
import {
  newDiscount,
  newLogin,
  newProduct,
  newRegion,
  newShippingOption,
} from "../../support/fixtures"
import { linkIn, writtenMail } from "../../support/mail"
import { startMarketplace } from "../../support/money"
import { US_ADDRESS, Visitor } from "../../support/shop"
import {
  ADDRESS,
  buy,
  newCart,
  newCustomer,
  newGiftCard,
  newSeller,
  ship,
} from "../../support/shopping"

const NAMES = { first_name: "Test", last_name: "Shopper" }
const IN_DENMARK = { address_1: "Nyhavn 1", postal_code: "1051", city: "Copenhagen", province: "" }
const IN_CANADA = {
  ...{ ...NAMES, address_1: "5 Water Street", city: "Halifax" },
  ...{ postal_code: "B3H 1A1", province: "NS", country_code: "ca" },
}

let market, admin, url, region, euro

beforeAll(async () => {
  market = await startMarketplace({ DEFAULT_SHIPPING: "cheapest" })
  ;({ admin } = market)
  url = market.server.url
  await admin.post("/admin/store/currencies/eur")
  region = await newRegion(admin, { countries: ["us", "ca"] })
  euro = await newRegion(admin, {
    currency_code: "eur",
    countries: ["dk"],
    tax_rate: 20,
    includes_tax: true,
  })
})

afterAll(() => market?.server.stop())

const seller = (fields) => newSeller(admin, region, fields)
const database = (text, values) => sql(text, values, market.env.DATABASE_URL)
const mailTo = (email, subject) => writtenMail(market.server.dataDir, email, subject)
const TEN_PERCENT = { type: "percentage", value: 10 }

/** A store that sells for $10.00 in the US and for €12.00 in Denmark. */
async function sellerInBoth() {
  const prices = [
    { region_id: region.id, amount: 1000 },
    { region_id: euro.id, amount: 1200 },
  ]
  const both = await seller({ variant: { prices } })
  await newShippingOption(both.staff, euro, 500)
  return both
}

async function shopperWith(...sellers) {
  const visitor = new Visitor(url)
  for (const each of sellers) await visitor.add(each)
  return visitor
}

async function signedUp(visitor = new Visitor(url), login = newLogin()) {
  return { visitor, login, page: await visitor.send("/account/sign-up", { ...login, ...NAMES }) }
}

async function orderPath({ cart_id }) {
  const { order_id, token } = await market.client.get(`/store/orders/cart/${cart_id}/token`)
  return `/orders/${order_id}?token=${token}`
}

const quantityFields = ({ html }) =>
  [...html.matchAll(/name="(quantity\.[^"]+)"/g)].map(([, name]) => name)

describe("large purchases", () => {
  test("the checkout writes to a cart of 12 stores as often as to a cart of 3", async () => {
    await recordEvents(market.env.DATABASE_URL)
    const sellers = await Promise.all(Array.from({ length: 12 }, () => seller()))
    const writesFor = async (count) => {
      const visitor = await shopperWith(...sellers.slice(0, count))
      await database("DELETE FROM seen.event")
      const { text } = await visitor.open("/checkout")
      expect(text).toContain(`Shipping $${count * 5}.00`)
      return (await database("SELECT 1 FROM seen.event WHERE name = 'cart.updated'")).length
    }
    expect([await writesFor(3), await writesFor(12)]).toEqual([2, 2])
  })

  test("an order of 420 lines opens, and links to each product", async () => {
    const s = await seller()
    const variants = Array.from({ length: 4 }, (_, index) => ({
      ...{ title: `Size ${index}`, inventory_quantity: 9, options: [{ value: `Size ${index}` }] },
      prices: [{ currency_code: "usd", amount: 100 }],
    }))
    const lines = []
    while (lines.length < 420) {
      const product = await newProduct(s.staff, { variants })
      lines.push(...product.variants.map((variant) => [{ ...s, variant }, 1]))
    }
    const purchase = await buy(region, lines, { client: market.client })
    const { status, html, text } = await new Visitor(url).open(await orderPath(purchase))
    expect([status, html.match(/href="\/products\//g)?.length]).toEqual([200, 420])
    expect(text).toContain("Total $467.50")
  })
})

describe("figures", () => {
  test.each([
    ["before", false, "Canceled -$40.70 Total $16.50", "Canceled -$57.20 Total $0.00"],
    [
      "after",
      true,
      "Canceled -$40.70 Total $16.50 Paid $57.20 Refunded $40.70",
      "Canceled -$57.20 Total $0.00 Paid $57.20 Refunded $57.20",
    ],
  ])(
    "parts that are canceled %s payment leave the page and the history alike",
    async (_, isPaid, partly, wholly) => {
      const [a, b] = await Promise.all([seller(), seller({ price: 3000, shipping: 700 })])
      const { client, login } = await newCustomer(url)
      const purchase = await buy(
        region,
        [
          [a, 1],
          [b, 1],
        ],
        { client },
      )
      if (isPaid) await admin.post(`/admin/orders/${purchase.id}/capture`)
      const visitor = new Visitor(url)
      await visitor.send("/account/sign-in", login)
      const cancel = (part) =>
        visitor.send(`/orders/${purchase.id}`, { do: "cancel", subject: purchase.partOf(part).id })

      expect((await cancel(b)).text).toContain(partly)
      expect((await visitor.open("/account")).text).toContain("$16.50 · Partly canceled")
      expect((await cancel(a)).text).toContain(wholly)
      expect((await visitor.open("/account")).text).toContain("$0.00 Canceled")
    },
  )

  test("where prices include tax, the checkout, the order and the mail show the same figures", async () => {
    const inEuro = (amount, shipping) =>
      newSeller(admin, euro, { shipping, variant: { prices: [{ region_id: euro.id, amount }] } })
    const [a, b, card] = await Promise.all([
      inEuro(8850, 700),
      inEuro(1200, 450),
      newGiftCard(admin, euro, 2000),
    ])
    const visitor = new Visitor(url)
    await visitor.send("/country", { country_code: "dk" })
    expect((await visitor.open(`/products/${a.product.handle}`)).text).toContain(
      `${a.option.name} €8.40`,
    )
    for (const each of [a, b]) await visitor.add(each)
    const form = await visitor.checkoutForm(IN_DENMARK)
    const checkout = await visitor.send("/checkout", { ...form, do: "update", code: card.code })
    const sums =
      "Goods €100.50 Shipping €13.80 Gift cards -€20.00 Tax covered by gift cards -€4.00 Total €90.30 Of which tax €15.05"
    expect(checkout.text).toMatch(
      new RegExp(`${a.option.name} €8.40 .*${b.option.name} €5.40 .*${card.code}`),
    )
    expect(checkout.text).toContain(sums)
    expect(checkout.text).not.toContain("now pay")

    expect(
      (await visitor.send("/checkout", { ...form, seen: checkout.valueOf("seen") })).text,
    ).toContain(sums)
    expect(await mailTo(form.email, "Your order")).toMatch(
      /: 88.50 EUR[^]*: 12.00 EUR\s+Shipping: 13.80 EUR\nGift cards: -20.00 EUR\nTax covered by gift cards: -4.00 EUR\nTotal: 90.30 EUR\nOf which tax: 15.05 EUR/,
    )
    expect(await mailTo(a.login.email, "New order")).toContain(": 88.50 EUR")
  })

  test("free shipping is a row of its own, and a cart does not pass off part of its shipping as all of it", async () => {
    const [a, b] = await Promise.all([seller(), seller({ shipping: 700 })])
    const { code } = await newDiscount(a.staff, region, { type: "free_shipping", value: 0 })
    const visitor = await shopperWith(a)
    await visitor.open("/checkout")
    expect((await visitor.add(b)).text).toContain("Shipping From $5.00")
    await visitor.send("/cart", { do: "update", code })
    expect((await visitor.open("/checkout")).text).toContain(
      "Shipping $12.00 Shipping discount -$5.00 Tax $2.70 Total $29.70",
    )
  })

  test("a storefront with one shipping choice finds the shopper's choice first", async () => {
    const [a, b, c] = await Promise.all([seller(), seller(), seller()])
    const express = await newShippingOption(b.staff, region, 1500)
    const { client } = market
    const cart = await newCart(
      region,
      [a, b].map(({ variant }) => [{ variant }, 1]),
      { client },
    )
    const post = (path, body) => client.post(`/store/carts/${cart.id}/${path}`, body)
    const firstOf = ({ shipping_methods }) => [
      shipping_methods[0].shipping_option_id,
      shipping_methods.length,
    ]

    await post("shipping-methods", { option_id: a.option.id })
    expect(firstOf((await post("shipping-methods", { option_id: express.id })).cart)).toEqual([
      express.id,
      2,
    ])
    await post("line-items", { variant_id: c.variant.id, quantity: 1 })
    expect(firstOf((await post("payment-sessions")).cart)).toEqual([express.id, 3])
    const { data } = await post("complete")
    expect(firstOf((await client.get(`/store/orders/${data.id}`)).order)).toEqual([express.id, 3])
  })
})

describe("nothing is lost without a word", () => {
  test("a change of country names the line, the code and the gift card that it removes", async () => {
    const [both, local] = await Promise.all([sellerInBoth(), seller({ title: "Cedar Box" })])
    const [{ code }, card] = await Promise.all([
      newDiscount(admin, region, TEN_PERCENT),
      newGiftCard(admin, region, 500),
    ])
    const visitor = await shopperWith(both, local)
    for (const each of [code, card.code]) await visitor.send("/cart", { do: "addCode", code: each })

    const { text } = await visitor.send("/country?back=/search", { country_code: "dk" })
    expect(text).toContain("Cedar Box is not sold in Denmark, so it has left your cart.")
    expect(text).toContain(`The code ${code} is not valid in Denmark`)
    expect(text).toContain(`The gift card ${card.code} cannot be used in Denmark`)
    expect((await visitor.open("/cart")).text).toContain("Cedar Box is not sold")
    expect((await visitor.send("/cart", { do: "update", next: "checkout" })).text).not.toContain(
      "Denmark, so",
    )
  })

  test("a deleted product is not passed off as the marketplace's, or as one of another country", async () => {
    const [both, gone] = await Promise.all([sellerInBoth(), seller({ title: "Pine Box" })])
    const visitor = await shopperWith(both, gone)
    await gone.staff.delete(`/admin/products/${gone.product.id}`)
    expect((await visitor.open("/cart")).text).toMatch(/No longer for sale Pine Box/)
    expect((await visitor.send("/country", { country_code: "dk" })).text).toContain(
      "Pine Box is no longer for sale, so it has left your cart.",
    )
  })

  test("a cart whose region is deleted does not vanish without a word", async () => {
    const gone = await newRegion(admin, { countries: ["mx"] })
    const visitor = new Visitor(url)
    await visitor.send("/country", { country_code: "mx" })
    await visitor.add(await newSeller(admin, gone))
    await admin.delete(`/admin/regions/${gone.id}`)
    expect((await visitor.open("/checkout")).text).toContain("Your earlier cart is no longer")
    expect((await visitor.open("/cart")).text).not.toContain("Your earlier cart")
  })

  test("a code and a chosen shipping option that lapse are named, whichever request removed them", async () => {
    const s = await seller()
    const [discount, express] = await Promise.all([
      newDiscount(s.staff, region, TEN_PERCENT),
      newShippingOption(s.staff, region, 1500, { name: "Express" }),
    ])
    const visitor = await shopperWith(s)
    const choices = {
      do: "update",
      code: discount.code,
      [`shipping.${express.profile_id}`]: express.id,
    }
    await visitor.send("/checkout", await visitor.checkoutForm(choices))
    await database("UPDATE discount SET ends_at = now() WHERE id = $1", [discount.id])
    await s.staff.delete(`/admin/shipping-options/${express.id}`)

    const { text } = await visitor.add(s)
    expect(text).toContain(`The code ${discount.code} has expired, so it has been removed.`)
    expect(text).toContain("The shipping option Express is no longer offered.")
  })

  test("a change of country empties the street, and a form from before it orders nothing", async () => {
    const both = await sellerInBoth()
    const visitor = await shopperWith(both)
    const form = await visitor.checkoutForm({ country_code: "us", city: "Portland" })
    await visitor.send("/checkout", { ...form, do: "update" })
    await visitor.send("/country", { country_code: "dk" })

    const fresh = await visitor.open("/checkout")
    expect([fresh.valueOf("first_name"), fresh.html.includes("Portland")]).toEqual(["Test", false])
    const stale = await visitor.send("/checkout", { ...form, seen: fresh.valueOf("seen") })
    expect([stale.status, stale.valueOf("city")]).toEqual([400, ""])
    expect(stale.text).toContain("Your order now goes to Denmark")
    const restored = await visitor.send("/checkout", {
      ...form,
      country_code: "dk",
      seen: fresh.valueOf("seen"),
    })
    expect(restored.text).toContain("Enter a postal code for Denmark.")
    expect((await both.staff.get("/admin/orders")).count).toBe(0)
  })

  test("a saved address is offered for the new country, and brings its own shipping options", async () => {
    const both = await sellerInBoth()
    await newShippingOption(both.staff, region, 100, { name: "Canada Post", countries: ["ca"] })
    const { visitor } = await signedUp()
    for (const address of [
      { ...US_ADDRESS, country_code: "us" },
      IN_CANADA,
      { ...NAMES, ...IN_DENMARK, country_code: "dk" },
    ])
      await visitor.send("/account/addresses", { do: "add", ...address })
    await visitor.add(both)

    const first = await visitor.open("/checkout")
    expect([first.valueOf("city"), first.text.includes("Canada Post")]).toEqual([
      "Testville",
      false,
    ])
    const chosen = await visitor.send("/checkout", {
      ...US_ADDRESS,
      do: "update",
      address: first.valueOf("address"),
    })
    expect([chosen.valueOf("city"), chosen.text.includes("Canada Post")]).toEqual(["Halifax", true])
    await visitor.send("/country", { country_code: "dk" })
    expect((await visitor.open("/checkout")).valueOf("city")).toBe("Copenhagen")
  })

  test("the form requires what the country needs, and the API does not", async () => {
    const s = await seller()
    const visitor = await shopperWith(s)
    const place = async (fields) =>
      (await visitor.send("/checkout", await visitor.checkoutForm(fields))).text
    expect(await place({ postal_code: "", province: "" })).toContain("Fill in: ZIP code and State.")
    expect(await place({ postal_code: "972" })).toContain("Enter a postal code for United States")
    expect(await place({ ...IN_CANADA, postal_code: "b3h1a1" })).toContain("Your order is placed")
    const shipping_address = { ...ADDRESS, country_code: "us" }
    expect((await buy(region, [[s, 1]], { client: market.client, shipping_address })).total).toBe(
      1650,
    )
  })

  test("going to the checkout keeps what was typed, and an old page changes nothing else", async () => {
    const [a, b] = await Promise.all([seller(), seller({ price: 3000, stock: 2 })])
    const visitor = await shopperWith(a, b)
    const [ofA, ofB] = quantityFields(await visitor.open("/cart"))
    await visitor.add(b)
    const checkout = await visitor.send("/cart", {
      do: "update",
      next: "checkout",
      [ofA]: 3,
      [ofB]: 1,
    })
    expect([checkout.path, /Goods \S+/.exec(checkout.text)[0]]).toEqual([
      "/checkout",
      "Goods $90.00",
    ])

    const refused = await visitor.send("/cart", {
      do: "update",
      next: "checkout",
      [ofB]: 5,
      [ofA]: 4,
    })
    expect(refused.text).toMatch(/Only 2 of .* are left.*Goods \$100.00/)
  })

  test("the cart comes back after signing out and in, with what was added as a guest", async () => {
    const [a, b] = await Promise.all([seller(), seller({ price: 3000 })])
    const { code } = await newDiscount(b.staff, region, TEN_PERCENT)
    const { visitor, login } = await signedUp(await shopperWith(a, a))
    const signOut = () => visitor.send("/account", { do: "signOut" })
    const signIn = async () => (await visitor.send("/account/sign-in?back=/cart", login)).text

    await signOut()
    expect((await visitor.open("/cart")).text).toContain("Your cart is empty")
    expect(await signIn()).toContain("Goods $20.00")

    await signOut()
    for (const each of [a, b]) await visitor.add(each)
    await visitor.send("/cart", { do: "update", code })
    expect(await signIn()).toMatch(/now also has what you left.*Goods \$50.00 Discount -\$3.00/)

    await visitor.send("/checkout", await visitor.checkoutForm(login))
    await signOut()
    expect(await signIn()).toContain("Your cart is empty")
    expect(await market.client.status("POST", "/store/customers/me/cart", {})).toBe(401)
  })

  test("a guest's order page keeps its token through a change of country", async () => {
    const path = await orderPath(
      await buy(region, [[await seller(), 1]], { client: market.client }),
    )
    const visitor = new Visitor(url)
    const link = /href="(\/country[^"]*)"/
      .exec((await visitor.open(path)).html)[1]
      .replaceAll("&amp;", "&")
    expect((await visitor.open(link)).headers.get("cache-control")).toBe("no-store")
    expect(await visitor.send(link, { country_code: "dk" })).toMatchObject({ path, status: 200 })
  })

  test("a new account takes over its guest orders through a mailed link", async () => {
    const [s, login] = [await seller(), newLogin()]
    const own = await buy(region, [[s, 1]], { client: market.client, email: login.email })
    await buy(region, [[s, 1]], { client: market.client })
    const { visitor, page } = await signedUp(new Visitor(url), login)
    expect(page.text).toMatch(/Add my guest orders.*You have not ordered anything yet/)

    expect((await visitor.send("/account", { do: "claimOrders" })).text).not.toContain("Order #")
    const link = linkIn(await mailTo(login.email, "Confirm moving")).slice(url.length)
    expect((await visitor.send(link, { do: "claim" })).text.match(/Order #\d+/g)).toEqual([
      `Order #${own.display_id}`,
    ])
  })

  test("the page of an order of the marketplace's own goods shows its returns", async () => {
    const product = await newProduct(admin, { title: "House Blend" })
    const option = await newShippingOption(admin, region, 500)
    const order = await buy(region, [[{ variant: product.variant, option }, 1]], {
      client: market.client,
    })
    await admin.post(`/admin/orders/${order.id}/capture`)
    const { items } = await ship(admin, order)
    const { text } = await new Visitor(url).send(await orderPath(order), {
      do: "askForReturn",
      [items[0].id]: 1,
    })
    expect(text).toMatch(/Return [^.]*1 × House Blend/)
  })

  test("the order page shows the review in place of its form, and a replacement with its tracking", async () => {
    const s = await seller({ title: "Clay Jug" })
    const purchase = await market.sell(region, [[s, 1]])
    const { id, items } = await ship(s.staff, purchase.partOf(s))
    const [visitor, path] = [new Visitor(url), await orderPath(purchase)]
    expect((await visitor.open(path)).text).toContain("Publish review")
    const { text } = await visitor.send(path, {
      do: "review",
      subject: s.product.id,
      rating: 4,
      text: "Pours well.",
    })
    expect(text).toContain("You reviewed Clay Jug ★★★★☆ Pours well.")
    expect(text).not.toContain("Publish review")

    const act = async (path, body) =>
      (await s.staff.post(`/admin/orders/${id}/claims${path}`, body)).order.claims[0]
    const claim = await act("", {
      type: "replace",
      claim_items: [{ item_id: items[0].id, quantity: 1, reason: "other" }],
      additional_items: [{ variant_id: s.variant.id, quantity: 1 }],
      shipping_methods: [{ option_id: s.option.id, price: 0 }],
    })
    expect((await visitor.open(path)).text).toContain(
      "A replacement is being prepared 1 × Clay Jug",
    )
    const [parcel] = (await act(`/${claim.id}/fulfillments`)).fulfillments
    await act(`/${claim.id}/shipments`, {
      fulfillment_id: parcel.id,
      tracking_numbers: ["TRACK-2"],
    })
    expect((await visitor.open(path)).text).toMatch(/Replacement shipped on .* Tracking: TRACK-2/)
    for (const list of ["reviews", "replacements"])
      expect(await market.client.status("GET", `/store/orders/${purchase.id}/${list}`)).toBe(401)
  })
})
