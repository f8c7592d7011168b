import { randomUUID } from "node:crypto"
import { Client, superAdmin } from "../../support/client"
import { NO_RIGHTS, newDatabase, sql } from "../../support/database"
import { eventually, newStore, unique } from "../../support/fixtures"
import { SECRETS, markethall, startServer } from "../../support/process"
import { fixture } from "../../support/project"

const METRICS_TOKEN = "m".repeat(16)
let cwd, env, server, admin, staff
beforeAll(async () => {
  cwd = fixture("outbox")
  env = { DATABASE_URL: await newDatabase(), METRICS_TOKEN, ...SECRETS }
  server = await startServer(env, { cwd })
  admin = await superAdmin(server.url)
  ;({ staff } = await newStore(admin))
})
afterAll(() => server?.stop())

const query = (text, values) => sql(text, values, env.DATABASE_URL)
const list = async (filter = "") =>
  (await admin.get(`/admin/outbox/jobs?type=partner&${filter}`)).jobs

/** A call to the fixture's partner, which staff have caused. */
async function newCall(behaviour) {
  const name = unique("call")
  const call = {
    name,
    enqueue: () => staff.post("/admin/calls", { name }),
    behave: (how) =>
      query(
        "INSERT INTO partner_behaviour VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET behaviour = $2",
        [name, how],
      ),
    attempts: async () =>
      (await query("SELECT attempt FROM partner_call WHERE name = $1 ORDER BY id", [name])).map(
        ({ attempt }) => attempt,
      ),
    jobs: async () => (await list()).filter(({ description }) => description.endsWith(name)),
    reaches: async (wanted) =>
      (await eventually(call.jobs, (jobs) => jobs.length === 1 && jobs[0].state === wanted))[0],
    done: () => eventually(call.jobs, (jobs) => !jobs.length),
    set: (columns) => query(`UPDATE markethall_outbox SET ${columns} WHERE key = $1`, [name]),
  }
  await call.behave(behaviour)
  await call.enqueue()
  return call
}

test("a job runs once if its cause commits, and never if it is undone", async () => {
  const undone = { name: unique("call"), fails: true }
  for (const headers of [{}, { "idempotency-key": randomUUID() }])
    expect((await staff.try("POST", "/admin/calls", undone, headers)).status).toBe(400)
  const call = await newCall("succeed")
  await call.done()
  expect(await query("SELECT name, attempt FROM partner_call")).toEqual([
    { name: call.name, attempt: 1 },
  ])
})

test("a failing job backs off to 15 minutes, holds up no other, and is given up after its days", async () => {
  const call = await newCall("fail")
  expect(await call.reaches("retrying")).toMatchObject({ error: "Not reachable", is_stuck: false })
  await (await newCall("succeed")).done()

  const waitAfter = async (attempts) => {
    await eventually(async () => {
      const moved = await query(
        "UPDATE markethall_outbox SET attempts = $2 - 1, due_at = now(), failing_since = NULL WHERE key = $1 AND lease_id IS NULL RETURNING id",
        [call.name, attempts],
      )
      return moved.length
    })
    const [job] = await eventually(call.jobs, ([{ failing_since }]) => failing_since)
    return (Date.parse(job.due_at) - Date.parse(job.failing_since)) / 1000
  }
  expect([await waitAfter(7), await waitAfter(10), await waitAfter(5000)]).toEqual([64, 512, 900])
  expect(await list("is_stuck=true")).toMatchObject([{ state: "retrying", attempts: 5000 }])

  await call.set("failing_since = now() - interval '2 days', due_at = now()")
  const { id, due_at } = await call.reaches("dead")
  expect(due_at).toBeNull()
  await call.behave("succeed")
  expect(await admin.post(`/admin/outbox/jobs/${id}/retry`)).toEqual({ count: 1 })
  await call.done()
  expect((await call.attempts()).slice(-5)).toEqual([7, 10, 5000, 5001, 1])
})

test("only super-admins see a dead letter, never its payload, and only a dead letter can be deleted", async () => {
  const [refused, later] = [await newCall("refuse"), await newCall("later")]
  const { id } = await refused.reaches("dead")
  await eventually(later.attempts, ({ length }) => length)
  const waiting = await later.reaches("waiting")
  expect(await list("state=dead")).toEqual([
    {
      ...{ id, type: "partner.call", description: `A call about ${refused.name}` },
      ...{ state: "dead", is_stuck: true, attempts: 1, error: "Refused", due_at: null },
      ...{ created_at: expect.any(String), failing_since: expect.any(String) },
    },
  ])
  expect(JSON.stringify(await admin.get("/admin/outbox/jobs"))).not.toContain("top-secret")
  expect(
    await new Client({ authorization: `Bearer ${METRICS_TOKEN}` }, server.url).get("/metrics"),
  ).toContain('markethall_outbox_jobs{type="partner.call",state="dead"} 1')

  expect(await staff.post("/admin/calls", { name: unique("call") })).toEqual({ visible: [] })
  for (const [method, path] of [
    ["GET", ""],
    ["POST", "/retry"],
    ["POST", `/${id}/retry`],
    ["DELETE", `/${id}`],
  ])
    expect(await staff.status(method, `/admin/outbox/jobs${path}`)).toBe(403)

  expect(await admin.refusal("DELETE", `/admin/outbox/jobs/${waiting.id}`)).toBe(
    "400 Only a job that has been given up can be deleted",
  )
  expect(await admin.post(`/admin/outbox/jobs/${waiting.id}/retry`)).toEqual({ count: 0 })
  expect(await admin.post("/admin/outbox/jobs/retry", { type: "mail" })).toEqual({ count: 0 })
  expect(await admin.post("/admin/outbox/jobs/retry", { type: "partner.call" })).toEqual({
    count: 1,
  })
  await refused.reaches("dead")
  expect(await refused.attempts()).toEqual([1, 1])
  await admin.delete(`/admin/outbox/jobs/${id}`)
  expect(await refused.jobs()).toEqual([])
  expect((await admin.get("/admin/audit-log?limit=1")).entries[0].sentence).toBe(
    "admin@example.com deleted a background job.",
  )
  for (const unknown of [id, "job_1", "9".repeat(30)])
    expect(await admin.status("POST", `/admin/outbox/jobs/${unknown}/retry`)).toBe(404)
  for (const bad of ["state=lost", "is_stuck=maybe", "type=", "limit=0"])
    expect(await admin.status("GET", `/admin/outbox/jobs?${bad}`)).toBe(400)
})

test("a job replaces a later one with its key, and one that is enqueued while it runs is not lost", async () => {
  const call = await newCall("later")
  await eventually(call.attempts, ({ length }) => length)
  await call.reaches("waiting")
  await call.behave("hang")
  await call.enqueue()
  await eventually(call.attempts, ({ length }) => length === 2)
  expect(await call.jobs()).toMatchObject([{ state: "running" }])
  await call.enqueue()
  await call.behave("succeed")
  await call.done()
  expect(await call.attempts()).toEqual([1, 1, 1])
})

test("a long job keeps its lease, and after kill -9 another worker takes it over", async () => {
  const call = await newCall("hang")
  await call.reaches("running")
  const lease = async () =>
    (
      await query("SELECT leased_until, now() FROM markethall_outbox WHERE key = $1", [call.name])
    )[0]
  const first = await lease()
  const other = await startServer(env, { cwd })
  const doomed = server
  server = other
  admin.url = staff.url = other.url
  try {
    await eventually(lease, ({ now }) => now - first.leased_until > 2000)
    expect(await call.attempts()).toEqual([1])
  } finally {
    await doomed.stop("SIGKILL")
  }
  await call.behave("succeed")
  await call.done()
  expect(await call.attempts()).toEqual([1, 2])
})

test("waiting jobs and dead letters survive a backup, and staff can enqueue without a role of their own", async () => {
  const [refused, later] = [await newCall("refuse"), await newCall("later")]
  await refused.reaches("dead")
  await eventually(later.attempts, ({ length }) => length)
  await later.reaches("waiting")
  await later.behave("succeed")
  const [before, file] = [await list(), `${cwd}/backup.tar.gz`]
  expect((await markethall(["backup", file], env, { cwd }).finished).code).toBe(0)
  await server.stop()

  env = { ...env, DATABASE_URL: await newDatabase(NO_RIGHTS) }
  expect((await markethall(["restore", file], env, { cwd }).finished).code).toBe(0)
  server = await startServer(env, { cwd })
  admin.url = staff.url = server.url
  expect(await list()).toEqual(before)
  await later.set("due_at = now()")
  await later.done()
  await refused.behave("succeed")
  expect(await refused.enqueue()).toEqual({ visible: [] })
  await refused.done()
  expect([await later.attempts(), await refused.attempts()]).toEqual([
    [1, 1],
    [1, 1],
  ])
})
