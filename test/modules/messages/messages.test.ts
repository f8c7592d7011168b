import { shopper, superAdmin } from "../../support/client"
import { writtenMail } from "../../support/mail"
import { Visitor } from "../../support/shop"
import { buy, linesOfX, twoSellers } from "../../support/shopping"

test("the shopper, the store and a super-admin write, and the others are mailed", async () => {
  const admin = await superAdmin()
  const x = await twoSellers(admin)
  const purchase = await buy(x.region, linesOfX(x))
  const [order, mailTo] = [
    purchase.partOf(x.a),
    (email) => writtenMail(process.env.TEST_DATA_DIR, email, "A message"),
  ]
  const { token } = await shopper().get(`/store/orders/cart/${purchase.cart_id}/token`)
  const [visitor, page] = [
    new Visitor(process.env.TEST_URL),
    `/orders/${purchase.id}?token=${token}`,
  ]

  await Promise.all(
    [1, 2].map(() =>
      visitor.send(page, { do: "write", subject: order.id, text: "Is it <b>blue</b>?" }),
    ),
  )
  expect(await mailTo(x.a.login.email)).toContain("Is it <b>blue</b>?")
  expect((await x.a.staff.get("/admin/messages?unanswered=true")).count).toBe(1)
  await x.a.staff.post(`/admin/orders/${order.id}/messages`, { text: "It is." })
  expect(await mailTo(purchase.email)).toContain(`${x.a.name} writes:\n\nIt is.`)
  await admin.post(`/admin/orders/${order.id}/messages`, { text: "We have checked." })

  expect((await visitor.open(page)).text).toMatch(
    /You .* Is it &lt;b&gt;blue.* It is\..* We have checked\./,
  )
  expect(
    (await x.a.staff.get(`/admin/orders/${order.id}/messages`)).messages.map(
      ({ author }) => author,
    ),
  ).toEqual(["shopper", "store", "marketplace"])
  expect((await x.a.staff.get("/admin/messages?unanswered=true")).count).toBe(0)
  expect([
    await x.b.staff.status("GET", `/admin/orders/${order.id}/messages`),
    await shopper().status("GET", `/store/orders/${purchase.id}/messages`),
  ]).toEqual([404, 401])
})
