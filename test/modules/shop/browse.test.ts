import { importFile, newProduct, newRegion, newShippingOption } from "../../support/fixtures"
import { startMarketplace } from "../../support/money"
import { jsonFile } from "../../support/process"
import { Visitor } from "../../support/shop"
import { newCustomer, newSeller } from "../../support/shopping"
import { sellerWithVariants, shirtSeller } from "../../support/variants"

const PICTURES = { red: "http://localhost/red.jpg", blue: "http://localhost/blue.jpg" }
const FIELDS = {
  maker: { type: "string", label: "Maker", public: true },
  warranty: { type: "integer", label: "Warranty", nullable: false, defaultValue: 0, public: true },
  extras: { type: "json", label: "Extras", public: true },
  secret: { type: "string", label: "Secret" },
}

let market, admin, url, region, euro

beforeAll(async () => {
  market = await startMarketplace({ CUSTOM_FIELDS: jsonFile({ product: FIELDS, store: FIELDS }) })
  ;({ admin } = market)
  url = market.server.url
  region = await newRegion(admin, { countries: ["us"] })
  await admin.post("/admin/store/currencies/eur")
  euro = await newRegion(admin, { currency_code: "eur", countries: ["de", "at"], tax_rate: 20 })
})

afterAll(() => market?.server.stop())

const open = (path) => new Visitor(url).open(path)
const pathOf = ({ product }) => `/products/${product.handle}`
const storePathOf = ({ product }) => `/stores/${product.store.handle}`
const dataOf = ({ html }) => JSON.parse(/ld\+json">(.*?)<\/script>/.exec(html)[1])
const inEuros = (amount) => ({ prices: [{ currency_code: "eur", amount }] })

async function signedInVisitor() {
  const [visitor, { login }] = [new Visitor(url), await newCustomer(url)]
  await visitor.send("/account/sign-in", login)
  return visitor
}

describe("a variant without a price in the shopper's currency", () => {
  test("makes a product that has no other variant unavailable", async () => {
    const seller = await newSeller(admin, region, { variant: inEuros(900) })
    const page = await open(pathOf(seller))
    expect(page.html).not.toMatch(/NaN|Add to cart|In stock/)
    expect(page.text).toContain("not sold in United States")
    expect(dataOf(page).offers).toEqual([])
  })

  test("is not the one shown, and cannot be chosen or added", async () => {
    const seller = await sellerWithVariants(
      admin,
      region,
      ["Size"],
      [
        [["S"], 0, inEuros(900)],
        [["M"], 1200],
      ],
    )
    const visitor = new Visitor(url)
    const { html, text } = await visitor.open(seller.path)
    expect(html).not.toContain("NaN")
    expect(text).toContain("S Not sold in your country")
    expect(html).toMatch(new RegExp(`disabled=""[^>]*value="${seller.idOf("S")}"`))
    expect((await visitor.open(`${seller.path}?variant=${seller.idOf("S")}`)).html).toMatch(
      /disabled="">Add to cart/,
    )
    const refused = await visitor.send(seller.path, { variant_id: seller.idOf("S") })
    expect([refused.status, refused.text]).toEqual([
      400,
      expect.stringContaining("S is not sold in your country"),
    ])
  })
})

describe("a product with two options, without script", () => {
  let seller, choice

  beforeAll(async () => {
    seller = await shirtSeller(admin, region, PICTURES, { title: "Shirt" })
    const fieldOf = (title) =>
      `option.${seller.product.options.find((each) => each.title === title).id}`
    choice = (size, colour) => ({ [fieldOf("Size")]: size, [fieldOf("Colour")]: colour })
  })

  test("is added by its options, or by variant_id", async () => {
    const visitor = new Visitor(url)
    expect((await visitor.send(seller.path, choice("M", "Red"))).text).toMatch(/M \/ Red.*\$22.00/)
    const fields = { ...choice("M", "Red"), variant_id: seller.idOf("L / Blue") }
    expect((await visitor.send(seller.path, fields)).text).toMatch(/L \/ Blue.*\$26.00/)
  })

  test.each([
    ["L", "Red", "This combination is unavailable"],
    ["S", "Blue", "S / Blue is sold out"],
    ["XXL", "Red", "Choose one of the options"],
  ])("refuses %s in %s", async (size, colour, sentence) => {
    const { status, text } = await new Visitor(url).send(seller.path, choice(size, colour))
    expect([status, text]).toEqual([400, expect.stringContaining(sentence)])
  })

  test("shows a choice with its own picture first, and marks what does not go with it", async () => {
    const page = await new Visitor(url).send(seller.path, { do: "choose", ...choice("L", "Blue") })
    expect(page.path).toBe(`${seller.path}?variant=${seller.idOf("L / Blue")}`)
    expect(/class="slides".*?src="(.*?)"/.exec(page.html)[1]).toBe(PICTURES.blue)
    expect(page.text).toContain("Size S Sold out M Unavailable L ")
    expect(page.text).toContain("Colour Red Unavailable Blue ")
  })

  test("is a ProductGroup", async () => {
    const data = dataOf(await open(seller.path))
    expect(data).toMatchObject({
      "@type": "ProductGroup",
      name: "Shirt",
      productGroupID: seller.product.id,
      variesBy: ["https://schema.org/color", "https://schema.org/size"],
    })
    expect(data.hasVariant.map(({ gtin }) => gtin)).toEqual(["4006381333931", ...Array(3)])
    expect(data.hasVariant[2]).toMatchObject({
      "@type": "Product",
      name: "Shirt - S / Blue",
      size: "S",
      color: "Blue",
      image: PICTURES.blue,
      offers: {
        price: "20.00",
        priceCurrency: "USD",
        availability: "https://schema.org/OutOfStock",
        url: `${url}${seller.path}?variant=${seller.idOf("S / Blue")}`,
      },
    })
  })
})

test("a product of 300 variants has a page of under 100 kB", async () => {
  const rows = Array.from({ length: 300 }, (_, n) => [
    [`Size ${n % 20}`, `Colour ${Math.floor(n / 20)}`],
    1000 + (n % 20),
  ])
  const seller = await sellerWithVariants(admin, region, ["Size", "Colour"], rows)
  expect((await open(seller.path)).html.length).toBeLessThan(100_000)
})

test("a product says when its store will ship, even if the store has not said", async () => {
  const seller = await newSeller(admin, region)
  expect((await open(pathOf(seller))).text).toContain("Ships within 3 days")
  await seller.staff.post(`/admin/stores/${seller.id}`, { processing_days: 0 })
  expect((await open(pathOf(seller))).text).toContain("Ships the same day")
})

test("a product and a store show the public fields that were filled in, and no others", async () => {
  const seller = await newSeller(admin, region)
  const fill = async (custom_fields) => {
    await seller.staff.post(`/admin/products/${seller.product.id}`, { custom_fields })
    await seller.staff.post(`/admin/stores/${seller.id}`, { custom_fields })
    const pages = [await open(pathOf(seller)), await open(storePathOf(seller))]
    return pages.map(({ html }) =>
      [...html.matchAll(/<dt>(\w+)<\/dt><dd>(.*?)</g)].map(([, ...pair]) => pair.join(" ")),
    )
  }
  expect(await fill({ maker: " ", extras: {}, secret: "Hidden" })).toEqual([[], []])
  expect(await fill({ maker: "Acme" })).toEqual(Array(2).fill(["Maker Acme"]))
  expect(await fill({ warranty: 0 })).toEqual(Array(2).fill(["Maker Acme", "Warranty 0"]))
})

describe("the Google Merchant feed", () => {
  /** The items by their ids, each with the texts of its elements. */
  async function feedOf(query = "", visitor = new Visitor(url)) {
    const { html } = await visitor.open(`/feeds/google.xml${query}`)
    expect(html).toMatch(/^<\?xml[^]*<\/channel><\/rss>\n$/)
    const items = [...html.matchAll(/<item>([^]*?)<\/item>/g)].map(([, item]) => {
      const flat = item.replace(/<g:shipping>.*<g:price>(.*?)<.*/, "<shipping>$1</shipping>")
      const elements = [...flat.matchAll(/<(?:g:)?(\w+)>([^<]*)</g)]
      return Object.fromEntries(elements.map(([, name, text]) => [name, text]))
    })
    expect(new Set(items.map(({ id }) => id)).size).toBe(items.length)
    return Object.fromEntries(items.map((item) => [item.id, item]))
  }

  test("has an item for each variant, and keeps a store's text as text", async () => {
    const fields = { title: "Shirt <b> & \u0008", description: "d".repeat(6000) }
    const seller = await shirtSeller(admin, region, PICTURES, fields)
    const feed = await feedOf()
    const id = seller.idOf("S / Blue")
    expect(feed[id]).toEqual({
      id,
      item_group_id: seller.product.id,
      title: "Shirt &lt;b&gt; &amp;  - S / Blue",
      description: "d".repeat(5000),
      link: `${url}${seller.path}?variant=${id}`,
      image_link: PICTURES.blue,
      additional_image_link: PICTURES.red,
      availability: "out_of_stock",
      price: "20.00 USD",
      condition: "new",
      brand: seller.name,
      identifier_exists: "no",
      color: "Blue",
      size: "S",
      external_seller_id: seller.id,
      shipping: "5.00 USD",
    })
    expect(feed[seller.idOf("S / Red")]).toMatchObject({
      availability: "in_stock",
      gtin: "4006381333931",
    })
  })

  test("has prices with tax in Germany, and links to the page for Germany", async () => {
    const seller = await newSeller(admin, euro, { price: 2000 })
    await seller.staff.post("/admin/price-lists", {
      ...{ name: "Sale", description: "Sale", type: "sale", status: "active" },
      prices: [{ variant_id: seller.variant.id, currency_code: "eur", amount: 1500 }],
    })
    const item = (await feedOf("?country=DE"))[seller.variant.id]
    expect(item).toMatchObject({
      price: "24.00 EUR",
      sale_price: "18.00 EUR",
      shipping: "6.00 EUR",
      link: `${url}${pathOf(seller)}?country=de`,
    })
    for (const visitor of [new Visitor(url), new Visitor(url)]) {
      expect((await visitor.open(item.link.slice(url.length))).text).toContain("€15.00")
      expect((await visitor.add(seller)).text).toContain("Added to your cart")
    }
    expect((await open("/feeds/google.xml?country=jp")).status).toBe(404)
  })

  test("has only what a guest can buy in the country, at a guest's price", async () => {
    const [sold, draft, suspended, away, unpriced, unshipped] = await Promise.all(
      [{}, { status: "draft" }, {}, {}, { currency: "usd" }, {}].map((fields) =>
        newSeller(admin, euro, fields),
      ),
    )
    await admin.post(`/admin/stores/${suspended.id}/suspend`)
    await away.staff.post(`/admin/stores/${away.id}`, { away_until: "2099-01-01" })
    await unshipped.staff.delete(`/admin/shipping-options/${unshipped.option.id}`)
    await newShippingOption(unshipped.staff, euro, 500, { countries: ["at"] })

    const [visitor, { login, customer }] = [new Visitor(url), await newCustomer(url)]
    await visitor.send("/account/sign-in", login)
    const { customer_group } = await admin.post("/admin/customer-groups", { name: "Trade" })
    await admin.post(`/admin/customer-groups/${customer_group.id}/customers/batch`, {
      customer_ids: [{ id: customer.id }],
    })
    await admin.post("/admin/price-lists", {
      ...{ name: "Trade", description: "Trade", type: "sale", status: "active" },
      customer_groups: [{ id: customer_group.id }],
      prices: [{ variant_id: sold.variant.id, currency_code: "eur", amount: 100 }],
    })

    const feed = await feedOf("?country=de", visitor)
    expect(
      [draft, suspended, away, unpriced, unshipped].filter(({ variant }) => feed[variant.id]),
    ).toEqual([])
    expect([feed[sold.variant.id].price, feed[sold.variant.id].sale_price]).toEqual([
      "12.00 EUR",
      undefined,
    ])
    expect(await feedOf("?country=at")).toHaveProperty(unshipped.variant.id)
  })

  test("goes on past its first batch", async () => {
    const seller = await newSeller(admin, region)
    const rows = Array.from({ length: 230 }, (_, n) => `Batch ${n},published,5`)
    await importFile(seller.staff, ["Product Title,Product Status,Price USD", ...rows].join("\n"))
    const items = Object.values(await feedOf())
    expect(items.filter(({ title }) => title.startsWith("Batch "))).toHaveLength(230)
  })
})

describe("favourites, without script", () => {
  const change = (visitor, action, subject, back = "/account/favourites") =>
    visitor.send(`/account/favourites?back=${back}`, { do: action, subject })

  test("a guest is led to sign in, and back", async () => {
    const [seller, visitor] = [await newSeller(admin, region), new Visitor(url)]
    const signIn = await change(visitor, "save", seller.product.id, pathOf(seller))
    expect(signIn.text).toContain("Sign in to save products")
    const { login } = await newCustomer(url)
    expect((await visitor.send(signIn.path, login)).path).toBe(pathOf(seller))
  })

  test("the account lists what was saved, and what is no longer for sale can be removed", async () => {
    const [seller, visitor] = [await newSeller(admin, region), await signedInVisitor()]
    const guestsPage = await open(pathOf(seller))
    for (let times = 0; times < 2; times++) {
      const { text } = await change(visitor, "save", seller.product.id, pathOf(seller))
      expect(text).toContain("Saved to your favourites")
    }
    expect((await visitor.open(pathOf(seller))).text).toBe(guestsPage.text)
    await change(visitor, "follow", seller.id)
    expect((await visitor.open("/account/favourites")).text).toMatch(
      new RegExp(
        `Saved products (New )?${seller.product.title}.*Stores you follow.*${seller.name}`,
      ),
    )

    await admin.post(`/admin/stores/${seller.id}/suspend`)
    const { text } = await visitor.open("/account/favourites")
    expect(text).toMatch(/product is not for sale at present.*store is not selling at present/)
    expect(text).not.toContain(seller.product.title)
    await change(visitor, "unsave", seller.product.id)
    expect((await change(visitor, "unfollow", seller.id)).text).toContain("no favourites yet")
    expect((await change(visitor, "save", seller.product.id)).status).toBe(400)
    expect((await change(visitor, "unsave", "..")).status).toBe(400)
  })

  test("only the follower's home page has the store's new products", async () => {
    const [seller, follower] = [await newSeller(admin, region), await signedInVisitor()]
    await change(follower, "follow", seller.id)
    await follower.open("/")
    const { title } = await newProduct(seller.staff)
    const home = await follower.open("/")
    expect(home.text).toMatch(new RegExp(`New from stores you follow See all (New )?${title}`))
    expect(home.headers.get("cache-control")).toBe("no-store")
    for (const other of [new Visitor(url), await signedInVisitor()])
      expect((await other.open("/")).text).not.toContain("stores you follow")

    follower.cookies.set("shop_token", "ended")
    expect((await follower.open("/")).status).toBe(200)
  })
})
