import fc from "fast-check"
import { sql } from "../../support/database"

export const WORDS = ["Oak", "linen", "Bowl", "ünï", "50%", "a_b", "lamp"]

const DAY = 86_400_000
const daysFromNow = (days) => new Date(Date.now() + days * DAY)

export function dice(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 30_000 })
  const below = (count) => numbers.pop() % count
  return {
    below,
    pick: (list) => list[below(list.length)],
    oneIn: (count) => below(count) === 0,
    some: (list) => list.filter(() => below(3) === 0),
  }
}

/** Writes a catalogue with every kind of row that a page depends on. Returns the rows, by table. */
export async function randomCatalogue(url, seed, { regions, customers, defaultChannel }) {
  const { below, pick, oneIn, some } = dice(seed)
  const tables = {}
  const link = (table, row) => (tables[table] ??= []).push(row)
  const make = (table, count, fieldsOf) =>
    Array.from({ length: count }, (_, index) => {
      const id = `${table}_${seed}_${1000 + (tables[table]?.length ?? 0)}`
      link(table, { id, ...fieldsOf(id, index) })
      return id
    })
  const maybe = (list) => (oneIn(3) ? null : pick(list))
  const deleted = () => ({ deleted_at: oneIn(9) ? daysFromNow(-1) : null })
  const words = () => `${pick(WORDS)} ${pick(WORDS)}`

  const stores = make("store", 5, (id, index) => ({
    name: id,
    handle: id,
    status: index ? "active" : "suspended",
  }))
  const channels = [defaultChannel, ...make("sales_channel", 2, (id) => ({ name: id }))]
  for (const [index, key] of make("publishable_api_key", 3, (id) => ({ title: id })).entries()) {
    for (const sales_channel_id of channels.slice(0, index))
      link("publishable_api_key_sales_channel", {
        id: key + sales_channel_id,
        publishable_key_id: key,
        sales_channel_id,
      })
  }
  const groups = make("customer_group", 3, (id) => ({ name: id }))
  for (const [index, customer_id] of customers.entries()) {
    for (const customer_group_id of groups.slice(0, index))
      link("customer_group_customers", { customer_id, customer_group_id })
  }
  const lists = make("price_list", 12, (id, index) => ({
    name: id,
    description: id,
    type: pick(["sale", "override"]),
    status: oneIn(6) ? "draft" : "active",
    starts_at: pick([null, null, daysFromNow(-2), daysFromNow(-2), daysFromNow(1)]),
    ends_at: pick([null, null, daysFromNow(2), daysFromNow(2), daysFromNow(-1)]),
    includes_tax: oneIn(3),
    ...deleted(),
    // However the dice fall, some sales are running.
    ...(index < 4 && { type: "sale", status: "active", starts_at: null, ends_at: null }),
  }))
  for (const price_list_id of lists) {
    for (const customer_group_id of oneIn(2) ? [] : some(groups))
      link("price_list_customer_groups", { price_list_id, customer_group_id })
  }
  const collections = make("product_collection", 3, (id) => ({
    title: words(),
    handle: id,
    ...deleted(),
  }))
  const types = make("product_type", 3, (id) => ({ value: id, ...deleted() }))
  const tags = make("product_tag", 4, (id) => ({ value: id, ...deleted() }))
  const categories = make("product_category", 4, (id, index) => {
    const parent = index > 1 ? tables.product_category[index - 1] : undefined
    return {
      name: id,
      handle: id,
      rank: 10 * seed + index,
      parent_category_id: parent?.id ?? null,
      mpath: `${parent?.mpath ?? ""}${id}.`,
      is_active: !oneIn(5),
      is_internal: oneIn(5),
    }
  })
  const profiles = make("shipping_profile", 2, (id) => ({ name: id, type: "custom" }))
  const rates = make("tax_rate", 4, (id) => ({
    name: id,
    code: id,
    rate: pick([0, 5.5, 19, null]),
    region_id: pick(regions).id,
  }))
  for (const product_type_id of some(types))
    link("product_type_tax_rate", { product_type_id, rate_id: pick(rates) })

  const products = make("product", 40, (id, index) => ({
    title: `${words()} ${id}`,
    handle: id,
    description: maybe([words()]),
    status: oneIn(8) ? pick(["draft", "proposed"]) : "published",
    store_id: oneIn(8) ? null : pick(stores),
    collection_id: maybe(collections),
    type_id: maybe(types),
    is_giftcard: oneIn(10),
    weight: maybe([250]),
    metadata: maybe([{ care: "Hand wash", steps: [1, 2.5] }]),
    rating: maybe([3.5, 4.25]),
    created_at: new Date(Date.now() - below(1000) * 100_000 - index),
    ...deleted(),
  }))

  function addPrices(variant_id) {
    const plain = [...regions, { currency_code: "usd" }, { currency_code: "eur" }]
    const priced = (place, extra) => () => ({
      amount: 100 * below(30) + pick([0, 99]),
      currency_code: place.currency_code,
      region_id: place.id ?? null,
      ...{ price_list_id: null, min_quantity: null, max_quantity: null },
      ...extra,
      ...deleted(),
    })
    const special = () => ({
      price_list_id: oneIn(6) ? null : pick(lists),
      min_quantity: pick([null, null, 0, 1, 5]),
      max_quantity: pick([null, null, 10]),
    })
    const prices = [
      ...plain.filter(() => !oneIn(2)).map((place) => priced(place)),
      ...Array.from({ length: below(5) }, () => priced(pick(plain), special())),
    ]
    for (const [id] of prices.map((price) => make("money_amount", 1, price)))
      link("product_variant_money_amount", { id, variant_id, money_amount_id: id })
  }

  for (const product_id of products) {
    const relate = (table, key, ids) => ids.forEach((id) => link(table, { product_id, [key]: id }))
    const images = make("image", below(3), (id) => ({ url: `http://x.test/${id}`, ...deleted() }))
    relate("product_images", "image_id", images)
    relate("product_tags", "product_tag_id", some(tags))
    relate("product_category_product", "product_category_id", some(categories))
    relate("product_shipping_profile", "profile_id", oneIn(10) ? [] : [pick(profiles)])
    relate("product_tax_rate", "rate_id", oneIn(3) ? some(rates) : [])
    relate("product_sales_channel", "sales_channel_id", [
      ...(oneIn(6) ? [] : [defaultChannel]),
      ...some(channels.slice(1)),
    ])
    const options = make("product_option", below(3), (title) => ({
      product_id,
      title,
      ...deleted(),
    }))
    const variants = make("product_variant", below(4), (id, index) => ({
      product_id,
      title: pick(["S", "M", pick(WORDS)]),
      sku: maybe([`${pick(WORDS)}-${id}`]),
      variant_rank: (index * 2) % 3,
      inventory_quantity: below(3),
      allow_backorder: oneIn(3),
      manage_inventory: !oneIn(3),
      ...deleted(),
    }))
    for (const variant_id of variants) {
      addPrices(variant_id)
      for (const option_id of options)
        make("product_option_value", 1, (value) => ({ variant_id, option_id, value, ...deleted() }))
    }
  }

  // A link is written after both of its ends.
  const isLink = (table) => table.endsWith("_money_amount") || !tables[table][0].id
  const names = Object.keys(tables)
  for (const table of [...names.filter((name) => !isLink(name)), ...names.filter(isLink)]) {
    const columns = Object.keys(tables[table][0])
    await sql(
      `INSERT INTO ${table} (${columns}) SELECT ${columns} FROM json_populate_recordset(NULL::${table}, $1)`,
      [JSON.stringify(tables[table])],
      url,
    )
  }
  return tables
}
