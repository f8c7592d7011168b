import fs from "node:fs"
import path from "node:path"
import { IntlMessageFormat } from "intl-messageformat"
import { allMessages } from "../../src/platform/language/catalogue"
import { conflict, notFound } from "../../src/platform/plain-refusals"
import { allRefusals } from "../../src/platform/refusals"
import { errorAnswer } from "../../src/api/support/error-answer"
import { shopper, superAdmin } from "../support/client"
import { buy, complete, newCart, twoSellers } from "../support/shopping"

let admin, region, a, b
beforeAll(async () => {
  admin = await superAdmin()
  ;({ region, a, b } = await twoSellers(admin))
})

const answerOf = async (request) => {
  const { status, body } = await request
  return { status, ...body }
}

test("a refund over what is left has the amount in minor units", async () => {
  const purchase = await buy(region, [[a, 2]])
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  const route = `/admin/orders/${purchase.partOf(a).id}/refund`
  expect(await answerOf(a.staff.try("POST", route, { amount: 2751, reason: "other" }))).toEqual({
    status: 400,
    type: "not_allowed",
    message: "Cannot refund more than the 2750 that is left of this order",
    reason: "refund_over_remaining",
    values: { left: 2750, currency_code: "usd" },
  })
})

test("another store's record is refused as one that does not exist", async () => {
  for (const id of [b.product.id, "prod_none"]) {
    expect(await answerOf(a.staff.try("GET", `/admin/products/${id}`))).toEqual({
      status: 404,
      type: "not_found",
      message: `Product with id ${id} was not found`,
      reason: "record_not_found",
      values: { entity: "product", id },
    })
  }
})

test("a route above the caller's role is refused", async () => {
  expect(await answerOf(a.staff.try("GET", "/admin/gift-cards"))).toEqual({
    status: 403,
    type: "not_allowed",
    message: "Only the marketplace's super-admins can do this",
    reason: "super_admin_required",
    values: {},
  })
})

test("a failed validation names its fields, and not those that Markethall has added", async () => {
  const product = { title: 1, options: [{ title: 2 }], custom_fields: {} }
  const message = "title must be a string, title must be a string"
  expect(await answerOf(a.staff.try("POST", "/admin/products", product))).toEqual({
    status: 400,
    type: "invalid_data",
    message,
    reason: "validation_failed",
    values: { fields: "title,options.0.title", detail: message },
  })
})

test("an error of Medusa's has its type as its reason", async () => {
  expect(await answerOf(admin.try("GET", "/admin/gift-cards/gift_none"))).toEqual({
    status: 404,
    type: "not_found",
    message: "Gift card with id: gift_none was not found",
    reason: "not_found",
    values: {},
  })
})

test("a project's refusal in plain text has its type as its reason", () => {
  expect([conflict("Look again"), notFound("Point", "p_1")].map(errorAnswer)).toEqual([
    {
      status: 409,
      body: { type: "conflict", message: "Look again", reason: "conflict", values: {} },
    },
    {
      status: 404,
      body: {
        type: "not_found",
        message: "Point with id p_1 was not found",
        reason: "not_found",
        values: {},
      },
    },
  ])
})

test("an oversized body is refused with the limit", async () => {
  const body = { context: { note: "x".repeat(1048576) } }
  expect(await answerOf(shopper().try("POST", "/store/carts", body))).toEqual({
    status: 413,
    type: "invalid_data",
    message: "The body is over 1048576 bytes",
    reason: "body_too_large",
    values: { limit: 1048576 },
  })
})

test("a checkout that is short of stock keeps Medusa's code and list of errors", async () => {
  const cart = await newCart(region, [[b, 2]])
  await b.staff.post(`/admin/products/${b.product.id}/variants/${b.variant.id}`, {
    inventory_quantity: 1,
  })
  const { title } = b.product
  const shortage = {
    type: "not_allowed",
    code: "insufficient_inventory",
    message: `Variant with id: ${b.variant.id} does not have the required inventory (${title})`,
    reason: "cart_item_out_of_stock",
    values: { variant_id: b.variant.id, title },
  }
  expect(await answerOf(complete(cart))).toEqual({ status: 409, ...shortage, errors: [shortage] })
})

describe("the catalogue", () => {
  beforeAll(async () => {
    const source = path.join(__dirname, "../../src")
    const files = fs.readdirSync(source, { recursive: true })
    for (const file of files.filter((name) => /\/(refusals|messages)\.ts$/.test(name))) {
      if (!/(^|\/)admin\//.test(file)) await import(path.join(source, file))
    }
  })

  test("has only messages that parse", () => {
    const messages = allMessages()
    expect(Object.keys(messages)).toEqual(
      expect.arrayContaining([
        "refusal.cart_completed",
        "import.row.fault",
        "dashboard.readiness.problem.noStock",
      ]),
    )
    for (const message of Object.values(messages)) {
      expect(
        () => new IntlMessageFormat(message, "en", undefined, { ignoreTag: true }),
      ).not.toThrow()
    }
  })

  test("has its reasons in snake case", () => {
    expect([...allRefusals.keys()].filter((reason) => !/^[a-z]+(_[a-z]+)+$/.test(reason))).toEqual(
      [],
    )
  })
})
