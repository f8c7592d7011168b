const FIGURE = /total$|^refund|^(unit_)?price$|amount|quantity$|status$/

/** Every figure of an answer, under the ids of the records on the way to it. */
function figuresIn(record, path) {
  return Object.entries(record ?? {}).flatMap(([name, value]) => {
    if (["variant", "region", "store", "discounts", "gift_cards", "data"].includes(name)) return []
    if (typeof value === "object" && value !== null) {
      return figuresIn(value, `${path} ${value.id ?? value.type ?? name}`)
    }
    return FIGURE.test(name) ? [[`${path} ${name}`, value]] : []
  })
}

/** What a super-admin is told of every order, balance and payout. */
export async function figuresOf(admin) {
  const { stores } = await admin.get("/admin/stores?order=created_at")
  const { orders } = await admin.get("/admin/orders?fields=id&expand=children&limit=1000")
  const figures = []
  for (const { id, parent_order_id } of orders.flatMap((order) => [order, ...order.children])) {
    figures.push(...figuresIn((await admin.get(`/admin/orders/${id}`)).order, id))
    if (!parent_order_id) continue
    figures.push(...figuresIn(await admin.get(`/admin/orders/${id}/earnings`), id))
  }
  for (const { id } of stores) {
    figures.push([`${id} balances`, (await admin.get(`/admin/balance?store_id=${id}`)).balances])
  }
  figures.push(...figuresIn(await admin.get("/admin/payouts"), ""))
  return Object.fromEntries(figures)
}

/** Every invoice and credit note, as it is printed. */
export async function documentsOf(admin) {
  const { orders } = await admin.get("/admin/orders?fields=id&limit=1000")
  const documents = {}
  for (const order of orders) {
    for (const { id, total } of (await admin.get(`/admin/orders/${order.id}/invoices`)).invoices) {
      const page = await admin.get(`/admin/invoices/${id}`)
      documents[id] = [
        total,
        page.replace(/<style[^]*<\/style>|<[^>]+>/g, " ").replace(/\s+/g, " "),
      ]
    }
  }
  return documents
}
