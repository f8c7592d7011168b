import { randomUUID } from "node:crypto"
import { Client } from "pg"
import { shopper, superAdmin } from "../../support/client"
import { migratedDatabase, sql } from "../../support/database"
import { eventually, newRegion, unique } from "../../support/fixtures"
import { SECRETS, startServer } from "../../support/process"
import { fixture } from "../../support/project"
import { buy, newSeller, orderOf } from "../../support/shopping"

let cwd, env, server
beforeAll(async () => {
  cwd = fixture("retries")
  env = { DATABASE_URL: await migratedDatabase(), ...SECRETS }
  server = await startServer(env, { cwd })
})
afterAll(() => server?.stop())

const query = (text, values) => sql(text, values, env.DATABASE_URL)

function newTally(way, name = unique("tally")) {
  const headers = { "idempotency-key": randomUUID() }
  return {
    name,
    send: ({ url } = server) =>
      shopper(url).try("POST", `/store/tallies/${way}`, { name }, headers),
    release: () => shopper(server.url).post("/store/tallies/release", { name }),
    steps: async () =>
      (await query("SELECT step FROM tally WHERE name = $1 ORDER BY 1", [name])).map(
        ({ step }) => step,
      ),
  }
}

test("five copies of a write to a project's route act once, and all get its whole answer", async () => {
  const tally = newTally("bare")
  const answers = await Promise.all([1, 2, 3, 4, 5].map(() => tally.send()))
  expect(await tally.steps()).toEqual([1, 2])
  for (const { status, headers, text } of answers)
    expect([status, headers.get("x-tally"), text]).toEqual([201, tally.name, answers[0].text])
  expect(answers.filter(({ headers }) => headers.get("idempotent-replayed"))).toHaveLength(4)
})

test("a process is killed between two writes, and the copy that waits in another acts once", async () => {
  const [tally, doomed] = [newTally("bare"), await startServer(env, { cwd })]
  const holder = new Client({ connectionString: env.DATABASE_URL })
  await holder.connect()
  await holder.query("SELECT pg_advisory_lock(34)")
  const first = tally.send(doomed).catch(() => "died")
  await eventually(
    async () => (await query("SELECT 1 FROM pg_locks WHERE objid = 34 AND NOT granted")).length,
  )
  const second = tally.send()
  await doomed.stop("SIGKILL")
  await holder.end()
  expect([await first, (await second).status, await tally.steps()]).toEqual(["died", 201, [1, 2]])
})

test("a write that fails leaves nothing behind, and its key can be used again", async () => {
  const tally = newTally("failing")
  expect([(await tally.send()).status, await tally.steps()]).toEqual([500, []])
  await tally.release()
  expect([(await tally.send()).status, await tally.steps()]).toEqual([201, [1]])
})

test("a write that fails after a provider has refunded keeps the refund, and does not run again", async () => {
  const admin = await superAdmin(server.url)
  const region = await newRegion(admin)
  const seller = await newSeller(admin, region)
  const purchase = await buy(region, [[seller, 2]], { client: shopper(server.url) })
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  const tally = newTally("refunding", purchase.partOf(seller).id)
  expect([(await tally.send()).status, (await tally.send()).status]).toEqual([500, 409])
  expect((await orderOf(admin, purchase)).refunded_total).toBe(500)
})

test.each([
  ["swallowing", "a statement whose failure is ignored", [1, 2]],
  ["parallel", "a transaction that fails beside others", [2, 3]],
  ["byHand", "a transaction that is begun by hand", [1, 2]],
])("%s: %s keeps what it would keep without a key", async (way, _, steps) => {
  const tally = newTally(way)
  expect([(await tally.send()).status, (await tally.send()).status]).toEqual([201, 201])
  expect(await tally.steps()).toEqual(steps)
})

test("slow writes and their waiting copies leave room for other writes", async () => {
  const slow = [1, 2, 3, 4, 5].map(() => newTally("slow"))
  const answers = slow.flatMap((tally) => [tally.send(), tally.send(), tally.send()])
  const other = newTally("bare")
  expect([(await other.send()).status, await other.steps()]).toEqual([201, [1, 2]])
  for (const tally of slow) await tally.release()
  expect((await Promise.all(answers)).map(({ status }) => status)).toEqual(Array(15).fill(201))
  for (const tally of slow) expect(await tally.steps()).toEqual([1])
})

test("a project's answer with a token is not given again", async () => {
  const tally = newTally("token")
  expect([(await tally.send()).status, (await tally.send()).status]).toEqual([201, 409])
  expect(await tally.steps()).toEqual([1])
})

test("a key counts for 24 hours, and its record is then deleted", async () => {
  const tally = newTally("bare")
  await tally.send()
  expect(
    await query(
      "SELECT DISTINCT round(extract(epoch FROM expires_at - now()) / 3600)::int AS hours FROM markethall_keyed_write",
    ),
  ).toEqual([{ hours: 24 }])
  await query("UPDATE markethall_keyed_write SET expires_at = now()")
  await tally.send()
  await tally.send()
  expect(await tally.steps()).toEqual([1, 1, 2, 2])

  await server.stop()
  server = await startServer(env, { cwd })
  await eventually(async () => (await query("SELECT 1 FROM markethall_keyed_write")).length === 1)
  expect((await tally.send()).headers.get("idempotent-replayed")).toBe("true")
})
