import { shopper, signIn, superAdmin } from "../support/client"
import { sql } from "../support/database"
import { newLogin, newStore, unique } from "../support/fixtures"

const visitor = shopper()
let admin, marketplace
beforeAll(async () => {
  admin = await superAdmin()
  marketplace = (await admin.get("/admin/store")).store
})

async function outcome(client, path, body) {
  const answer = await client.try("POST", path, body)
  return answer.body.reason ?? answer.status
}
const signUp = (name) => outcome(visitor, "/store/stores", { name, ...newLogin() })

test("no sign-up or rename takes a name that looks like the marketplace's or a rival's", async () => {
  const [rival, { id, staff }] = [await newStore(admin), await newStore(admin)]
  for (const [name, reason] of [
    [marketplace.name.toUpperCase(), "store_name_reserved"],
    [`${marketplace.name.replace("a", "\u0430")} Support`, "store_name_reserved"],
    [rival.name.replace("Store-", "St\u043eré  "), "store_name_taken"],
    [`\u202e${[...rival.name].reverse().join("")}`, "store_name_illegible"],
  ]) {
    expect([
      await signUp(name),
      await outcome(staff, "/admin/store", { name }),
      await outcome(staff, `/admin/stores/${id}`, { name }),
    ]).toEqual([reason, reason, reason])
  }
  const outlet = { name: unique(marketplace.name) }
  expect(await outcome(admin, `/admin/stores/${id}`, outlet)).toBe(200)
})

test("a handle cannot look like a rival's name or handle, or like the marketplace's", async () => {
  const [rival, { staff, name }] = [await newStore(admin), await newStore(admin)]
  const handle = unique("wool")
  await rival.staff.post("/admin/store", { handle })
  const take = (each) => outcome(staff, "/admin/store", { handle: each })
  expect([
    await take(handle.replace("wool-", "w00l")),
    await take(rival.name.toLowerCase()),
    await take(`${marketplace.handle}-help`),
    await take(name.toLowerCase()),
  ]).toEqual(["store_name_taken", "store_name_taken", "store_name_reserved", 200])

  const { store } = await visitor.post("/store/stores", { name: handle, ...newLogin() })
  expect(store.handle).toMatch(/^store(-\d+)?$/)
})

test("of two sign-ups at once with one name, one is refused", async () => {
  const name = unique("Twin")
  expect((await Promise.all([signUp(name), signUp(name.toLowerCase())])).sort()).toEqual([
    200,
    "store_name_taken",
  ])
})

test("an invitee's first name makes no store name that is taken", async () => {
  async function storeNameOf(first_name) {
    const login = newLogin()
    await admin.post("/admin/invites", { user: login.email, role: "admin" })
    const [{ token }] = await sql("SELECT token FROM invite WHERE user_email = $1", [login.email])
    const user = { first_name, last_name: "Test", password: login.password }
    await visitor.post("/admin/invites/accept", { token, user })
    return (await (await signIn(login)).get("/admin/store")).store.name
  }
  const name = unique("Ada")
  expect([
    await storeNameOf(name),
    await storeNameOf(name),
    await storeNameOf(marketplace.name),
  ]).toEqual([`${name}'s store`, "New store", "New store"])
})

test("stores that share a name save their other fields, but a suspended one returns only renamed", async () => {
  const [first, second] = [await newStore(admin), await newStore(admin)]
  const { name } = first
  await sql("UPDATE store SET name = $1 WHERE id = $2", [name, second.id])
  const path = `/admin/stores/${second.id}`
  for (const each of ["/admin/store", path])
    expect(await outcome(second.staff, each, { name, description: "Pots" })).toBe(200)

  await admin.post(`${path}/suspend`)
  expect(await outcome(admin, `${path}/reinstate`, {})).toBe("store_name_taken")
  await admin.post(path, { name: unique("Renamed") })
  expect(await outcome(admin, `${path}/reinstate`, {})).toBe(200)

  await admin.post(`/admin/stores/${first.id}/suspend`)
  expect(await signUp(name)).toBe("store_name_taken")
  await admin.post(`/admin/stores/${first.id}/close`)
  expect(await signUp(name)).toBe(200)
})
