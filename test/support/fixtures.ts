import { randomBytes } from "node:crypto"
import { setTimeout as sleep } from "node:timers/promises"
import { signIn } from "./client"

export const PASSWORD = "long-enough"

export const unique = (prefix) => `${prefix}-${randomBytes(5).toString("hex")}`

export const newLogin = () => ({ email: `${unique("user")}@example.com`, password: PASSWORD })

export const idsOf = (records) => records.map(({ id }) => id).sort()

/** A store with one admin. `staff` is that admin's client. */
export async function newStore(admin, name = unique("Store")) {
  const login = newLogin()
  const { user } = await admin.post("/admin/users", login)
  const staff = await signIn(login, admin.url)
  const { store } = await staff.post("/admin/store", { name })
  return { id: store.id, name, staff, user, login }
}

export async function newMember(store, role = "member") {
  const login = newLogin()
  const { user } = await store.staff.post("/admin/users", { ...login, role })
  return { user, login, staff: await signIn(login, store.staff.url) }
}

export async function newProduct(
  client,
  { price = 1000, currency = "usd", variant, ...fields } = {},
) {
  const { product } = await client.post("/admin/products", {
    title: unique("Product"),
    status: "published",
    options: [{ title: "Size" }],
    variants: [
      {
        title: "One size",
        inventory_quantity: 100,
        options: [{ value: "One size" }],
        prices: [{ currency_code: currency, amount: price }],
        ...variant,
      },
    ],
    ...fields,
  })
  return { ...product, variant: product.variants[0] }
}

/** It has no countries, because a country can be in only one region. */
export async function newRegion(admin, fields = {}) {
  const { region } = await admin.post("/admin/regions", {
    name: unique("Region"),
    currency_code: "usd",
    tax_rate: 10,
    countries: [],
    payment_providers: ["manual"],
    fulfillment_providers: ["manual"],
    ...fields,
  })
  return region
}

export async function newShippingOption(client, region, amount, fields = {}) {
  const { shipping_option } = await client.post("/admin/shipping-options", {
    name: unique("Post"),
    region_id: region.id,
    provider_id: "manual",
    data: {},
    price_type: "flat_rate",
    amount,
    ...fields,
  })
  return shipping_option
}

export async function newDiscount(client, region, rule, fields = {}) {
  const { discount } = await client.post("/admin/discounts", {
    code: unique("CODE"),
    regions: [region.id],
    rule: { allocation: "total", ...rule },
    ...fields,
  })
  return discount
}

export async function eventually(read, isDone = Boolean) {
  for (let tries = 0; tries < 500; tries++) {
    const value = await read()
    if (isDone(value)) return value
    await sleep(200)
  }
  throw new Error("Waited in vain")
}

/** Runs a batch job to its end. */
export async function runJob(client, type, context = {}) {
  const { batch_job } = await client.post("/admin/batch-jobs", { type, context })
  return eventually(
    async () => (await client.get(`/admin/batch-jobs/${batch_job.id}`)).batch_job,
    ({ status }) => ["completed", "failed"].includes(status),
  )
}

export async function download(client, file_key) {
  const { download_url } = await client.post("/admin/uploads/download-url", { file_key })
  return (await fetch(download_url)).text()
}

export async function importFile(client, content, { type = "product-import", ...context } = {}) {
  const { key } = await client.upload("products.csv", content, "/admin/uploads/protected")
  return runJob(client, type, { fileKey: key, ...context })
}

export const exportFile = async (client, type = "product-export") =>
  download(client, (await runJob(client, type)).result.file_key)

/** A PNG of one pixel. The bytes after its end make it unique, and an upload keeps them. */
export const pngWith = (text) =>
  Buffer.concat([
    Buffer.from(
      "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==",
      "base64",
    ),
    Buffer.from(text),
  ])
