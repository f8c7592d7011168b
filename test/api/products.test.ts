import { shopper, superAdmin } from "../support/client"
import { idsOf, newProduct, newStore, unique } from "../support/fixtures"

const visitor = shopper()
let admin
beforeAll(async () => (admin = await superAdmin()))
const twoStores = () => Promise.all([newStore(admin), newStore(admin)])

describe("in the dashboard", () => {
  test("staff's products are their store's, whatever store they name", async () => {
    const [a, b] = await twoStores()
    const product = await newProduct(a.staff, { store_id: b.id })
    expect(product).toMatchObject({ store_id: a.id, store: { id: a.id, name: a.name } })
    const { shipping_profiles } = await a.staff.get("/admin/shipping-profiles")
    expect(idsOf(shipping_profiles)).toEqual([product.profile_id])
  })

  test("lists, counts and search stay in the store, and store_id only narrows them", async () => {
    const [a, b] = await twoStores()
    const title = unique("Lamp")
    const [own] = await Promise.all([
      newProduct(a.staff, { title }),
      newProduct(b.staff, { title }),
    ])
    for (const query of ["", `q=${title}`, "expand=", `store_id[]=${a.id}&store_id[]=${b.id}`]) {
      expect(await a.staff.get(`/admin/products?${query}`)).toMatchObject({
        count: 1,
        products: [{ id: own.id }],
      })
    }
    expect(await a.staff.get(`/admin/products?store_id=${b.id}`)).toMatchObject({
      count: 0,
      products: [],
    })
    for (const query of ["", `q=${title}`]) {
      expect(idsOf((await a.staff.get(`/admin/variants?${query}`)).variants)).toEqual([
        own.variant.id,
      ])
    }
  })

  test("a super-admin sees all, filters by store, and creates a product for one", async () => {
    const [a, b] = await twoStores()
    const [ofA, ofB, own] = [
      await newProduct(admin, { store_id: a.id }),
      await newProduct(b.staff),
      await newProduct(admin),
    ]
    const found = async (query) => idsOf((await admin.get(`/admin/products?${query}`)).products)

    expect(await found(`store_id=${a.id}`)).toEqual([ofA.id])
    expect(await found(`store_id[]=${a.id}&store_id[]=${b.id}`)).toEqual(idsOf([ofA, ofB]))
    expect(own).toMatchObject({ store_id: null, store: null })
    const { store } = await admin.get("/admin/store")
    expect(await found(`store_id=${store.id}&id=${own.id}`)).toEqual([own.id])

    const { product } = await a.staff.post(`/admin/products/${ofA.id}`, { subtitle: "Ours" })
    expect(product.profiles).toMatchObject([{ store_id: a.id }])
    expect(
      await admin.status("POST", "/admin/products", { title: "x", store_id: "store_none" }),
    ).toBe(404)
  })

  test("stores use the same title and codes at the same moment, but one store cannot", async () => {
    const stores = await Promise.all([1, 2, 3, 4].map(() => newStore(admin)))
    const title = unique("mug")
    const variant = { sku: title, ean: title, upc: title, barcode: title }
    const products = await Promise.all(
      stores.map(({ staff }) => newProduct(staff, { title, variant })),
    )

    const handles = products.map(({ handle }) => handle)
    expect(handles.filter((handle) => handle === title)).toHaveLength(1)
    expect(new Set(handles).size).toBe(4)
    await expect(newProduct(stores[0].staff, { variant: { sku: title } })).rejects.toThrow(
      /422 .*sku already exists/,
    )
  })

  test.each([
    ["Чайник заварочный", "chaynik-zavarochnyy"],
    ["青花瓷茶杯", "qing-hua-ci-cha-bei"],
    ["Crème brûlée & Co.", "creme-brulee-co"],
    ["🍵", "product"],
  ])("%s gets the handle %s", async (title, handle) => {
    expect((await newProduct((await newStore(admin)).staff, { title })).handle).toBe(handle)
  })

  test("a variant cannot be moved in from another product, even by a super-admin", async () => {
    const [a, b] = await twoStores()
    const [own, other] = [await newProduct(a.staff), await newProduct(b.staff)]
    const [price] = other.variant.prices
    for (const client of [a.staff, admin]) {
      for (const [path, body] of [
        ["", { title: "Changed", variants: [{ id: other.variant.id }] }],
        [`/variants/${other.variant.id}`, { title: "Changed" }],
        [
          `/variants/${own.variant.id}`,
          { prices: [{ id: price.id, currency_code: "usd", amount: 1 }] },
        ],
      ]) {
        expect(await client.status("POST", `/admin/products/${own.id}${path}`, body)).toBe(404)
      }
    }
    expect((await b.staff.get(`/admin/products/${other.id}`)).product.variants).toEqual(
      other.variants,
    )
    expect((await a.staff.get(`/admin/products/${own.id}`)).product.title).toBe(own.title)
  })

  test("only the marketplace sells gift cards", async () => {
    const { staff } = await newStore(admin)
    await expect(newProduct(staff, { is_giftcard: true })).rejects.toThrow(/403 .*is_giftcard/)
    expect((await newProduct(admin, { is_giftcard: true })).is_giftcard).toBe(true)
  })
})

describe("in the storefront", () => {
  test("store_id takes one or several stores, with other filters, counts and pages", async () => {
    const [a, b] = await twoStores()
    const { collection } = await admin.post("/admin/collections", { title: unique("Blue") })
    const ofA = await Promise.all([1, 2, 3].map(() => newProduct(a.staff)))
    const blue = await newProduct(b.staff, { title: "Blue jug", collection_id: collection.id })
    await newProduct(a.staff, { status: "draft" })
    const both = `/store/products?store_id[]=${a.id}&store_id[]=${b.id}`

    for (const expand of ["", "&expand=", "&fields=id,title", "&order=-title"]) {
      const pages = await Promise.all(
        [0, 3].map((offset) => visitor.get(`${both}&limit=3&offset=${offset}${expand}`)),
      )
      expect(pages.map(({ count }) => count)).toEqual([4, 4])
      expect(idsOf(pages.flatMap(({ products }) => products))).toEqual(idsOf([...ofA, blue]))
    }
    for (const filter of [
      "q=blue",
      `collection_id[]=${collection.id}`,
      `id=${blue.id}`,
      `handle=${blue.handle}`,
    ]) {
      expect(await visitor.get(`${both}&${filter}`)).toMatchObject({
        count: 1,
        products: [{ id: blue.id }],
      })
      expect((await visitor.get(`/store/products?store_id=${a.id}&${filter}`)).count).toBe(0)
    }
    expect((await visitor.get("/store/products?store_id=store_none")).count).toBe(0)
  })

  test("a product carries its store's public fields, and no way leads to more", async () => {
    const store = await newStore(admin)
    const { id } = await newProduct(store.staff)
    const { product } = await visitor.get(`/store/products/${id}`)
    expect(product.store_id).toBe(store.id)
    expect(Object.keys(product.store)).toEqual([
      "id",
      "name",
      "handle",
      "description",
      "logo",
      "return_policy",
      "processing_days",
      "away_until",
      "time_zone",
      "has_badge",
      "rating",
      "review_count",
    ])

    const { cart } = await visitor.post("/store/carts")
    for (const path of [
      `/store/carts/${cart.id}?expand=items.variant.product.store.members`,
      `/store/carts/${cart.id}?expand=customer.orders`,
      `/store/carts/${cart.id}?expand=sales_channel.orders`,
      `/store/products?fields=store.metadata`,
      `/store/products?fields=store.members.email`,
      `/store/stores?order=status_reason`,
    ]) {
      expect(await visitor.refusal("GET", path)).toMatch(/^400 (expand|fields|order): /)
    }
  })

  test.each(["draft", "suspended", "closed"])(
    "a product is out of reach when %s",
    async (state) => {
      const store = await newStore(admin)
      const { collection } = await admin.post("/admin/collections", { title: unique("Hidden") })
      const { product_category } = await admin.post("/admin/product-categories", {
        name: unique("Hidden"),
        is_active: true,
      })
      const product = await newProduct(store.staff, {
        collection_id: collection.id,
        categories: [{ id: product_category.id }],
      })
      const { cart } = await visitor.post("/store/carts")
      const line = { variant_id: product.variant.id, quantity: 1 }
      const sightings = async () => {
        const answers = await Promise.all([
          ...[
            `/store/products?store_id=${store.id}`,
            `/store/products?q=${product.title}`,
            `/store/products/${product.id}`,
            `/store/variants/${product.variant.id}`,
            `/store/variants?ids=${product.variant.id}&for_sale=false`,
            `/store/collections/${collection.id}?expand=products`,
            `/store/product-categories/${product_category.id}?expand=products`,
          ].map((path) => visitor.try("GET", path)),
          visitor.try("POST", `/store/carts/${cart.id}/line-items`, line),
          visitor.try("POST", "/store/carts", { items: [line] }),
        ])
        return answers.map(({ status, text }) => status === 200 && text.includes(product.id))
      }

      const before = await sightings()
      expect(before.slice(0, 5).concat(before.slice(7))).toEqual(Array(7).fill(true))
      if (state === "draft")
        await store.staff.post(`/admin/products/${product.id}`, { status: "draft" })
      else await admin.post(`/admin/stores/${store.id}/${state === "closed" ? "close" : "suspend"}`)
      expect(await sightings()).toEqual(Array(9).fill(false))
    },
  )

  test("a price list that has not begun stays the store's secret", async () => {
    const { staff } = await newStore(admin)
    const { variant } = await newProduct(staff)
    const prices = [{ variant_id: variant.id, currency_code: "usd", amount: 777 }]
    const list = { name: "Sale", description: "Soon", type: "sale", status: "draft", prices }
    const { price_list } = await staff.post("/admin/price-lists", list)
    const { cart } = await visitor.post("/store/carts", {
      items: [{ variant_id: variant.id, quantity: 1 }],
    })
    const amounts = async () => {
      const answer = await visitor.get(`/store/carts/${cart.id}?expand=items.variant.prices`)
      return answer.cart.items[0].variant.prices.map(({ amount }) => amount).sort()
    }
    expect(await amounts()).toEqual([1000])
    await staff.post(`/admin/price-lists/${price_list.id}`, { status: "active" })
    expect(await amounts()).toEqual([1000, 777])
  })
})
