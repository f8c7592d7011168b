import { superAdmin } from "../support/client"
import { newLogin, newProduct, newStore, unique } from "../support/fixtures"

let admin
beforeAll(async () => (admin = await superAdmin()))
const logOf = async (client, query = "") => (await client.get(`/admin/audit-log?${query}`)).entries

test("a store's admin reads who did what to which of its records", async () => {
  const [a, b] = await Promise.all([newStore(admin), newStore(admin)])
  const { id } = await newProduct(a.staff)
  await admin.post(`/admin/products/${id}`, { subtitle: "Checked" })
  await a.staff.try("POST", `/admin/products/${id}`, { status: "nonsense" })
  await b.staff.try("DELETE", `/admin/products/${id}`)
  await a.staff.delete(`/admin/products/${id}`)

  const record = { store_id: a.id, resource_type: "product", resource_id: id, status: 200 }
  const entries = await logOf(a.staff, `resource_id=${id}`)
  expect(entries).toMatchObject([
    {
      ...record,
      action: "DELETE /admin/products/:id",
      user_id: a.user.id,
      user_email: a.login.email,
    },
    {
      ...record,
      action: "POST /admin/products/:id",
      user_email: "admin@example.com",
      fields: ["subtitle"],
    },
    { ...record, action: "POST /admin/products", user_id: a.user.id },
  ])
  expect(await logOf(admin, `resource_id=${id}`)).toEqual(entries)
  expect(await logOf(b.staff, `store_id=${a.id}`)).toEqual([])
})

test("it holds the names of secrets, never their values", async () => {
  const { id, staff, user } = await newStore(admin)
  const [password, api_token] = [unique("password"), unique("a-token-that-is-long")]
  await staff.post("/admin/users", { ...newLogin(), password })
  await staff.post(`/admin/users/${user.id}`, { api_token })
  await admin.post(`/admin/stores/${id}/suspend`)

  const entries = await logOf(staff)
  expect(entries.slice(0, 3).map(({ action, fields }) => [action, fields])).toEqual([
    ["POST /admin/stores/:id/suspend", []],
    ["POST /admin/users/:id", ["api_token"]],
    ["POST /admin/users", ["email", "password"]],
  ])
  expect(JSON.stringify(entries)).not.toMatch(new RegExp(`${password}|${api_token}`))
})
