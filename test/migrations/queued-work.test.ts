import { execFile } from "node:child_process"
import { promisify } from "node:util"
import { shopper, superAdmin } from "../support/client"
import { sql } from "../support/database"
import { eventually } from "../support/fixtures"
import { writtenMail } from "../support/mail"
import { ROOT, markethall, startServer, tempFolder } from "../support/process"
import { newProject } from "../support/project"
import { startStripe } from "../support/stripe"
import { databaseOf, recordOf } from "./release"

const SUBSCRIBER = `
  export default async ({ data }) => console.log("Heard " + data.id)
  export const config = { event: "parcel.lost", context: { subscriberId: "test" } }`

const message = (to) => JSON.stringify({ to, subject: "Waiting", text: "Hello", html: "Hello" })

/** What both formats could hold: events, mail in each of its states, and an export that had not begun. */
const QUEUED = `
  DELETE FROM outgoing_mail;
  INSERT INTO staged_job (id, event_name, data) VALUES
    ('job_2', 'parcel.lost', '{"id": "second"}'), ('job_1', 'parcel.lost', '{"id": "first"}');
  INSERT INTO outgoing_mail (event, data, message, attempts, due_at, problem) VALUES
    ('user.password_reset', '{"email": "unwritten@example.com", "token": "abc"}', NULL, 0, now(), NULL),
    ('order.placed', '{"id": "order_1"}', '${message("failed@example.com")}', 2, now(), 'Timeout'),
    ('order.placed', '{"id": "order_2"}', '${message("abandoned@example.com")}', 1, NULL, 'No such user');
  INSERT INTO batch_job (id, type, created_by, store_id, context)
  SELECT 'batch_waiting', 'product-export', id, store_id, '{"list_config": {}}'
  FROM "user" WHERE store_id IS NOT NULL AND deleted_at IS NULL ORDER BY id LIMIT 1`

/** Starts today's marketplace on a release's database, and checks that the work in `QUEUED` gets done. */
async function upgrade(DATABASE_URL, settings, check) {
  const query = (text) => sql(text, undefined, DATABASE_URL)
  const cwd = newProject({ "src/subscribers/parcel.ts": SUBSCRIBER })
  const server = await startServer({ DATABASE_URL, ...settings }, { cwd })
  try {
    const admin = await superAdmin(server.url)
    expect(await writtenMail(server.dataDir, "unwritten@example.com")).toContain("token=abc")
    expect(await writtenMail(server.dataDir, "failed@example.com")).toContain("Hello")
    await eventually(() => server.output.includes("Heard second"))
    expect(server.output.match(/Heard \w+/g)).toEqual(["Heard first", "Heard second"])
    await eventually(
      () =>
        query("SELECT 1 FROM batch_job WHERE id = 'batch_waiting' AND completed_at IS NOT NULL"),
      (rows) => rows.length,
    )
    expect((await admin.get("/admin/overview")).overview.stuck_mail.items).toMatchObject([
      { to: "abandoned@example.com", problem: "No such user", is_abandoned: true },
    ])
    expect(await admin.post("/admin/mail/retry")).toEqual({ count: 1 })
    await writtenMail(server.dataDir, "abandoned@example.com")
    await check?.({ admin, query, server })
  } finally {
    await server.stop()
  }
}

test("the first release's queued work is done after the upgrade", async () => {
  const url = await databaseOf(1)
  await sql(QUEUED, undefined, url)
  await upgrade(url)
})

/** Migrates, and reverts to before the outbox. */
async function thereAndBack(DATABASE_URL) {
  expect((await markethall(["migrate"], { DATABASE_URL }).finished).code).toBe(0)
  const revert = `(async () => {
    await require("${ROOT}/dist/runtime/extensions").assemble()
    while ((await require("${ROOT}/dist/runtime/database/migrate").revertMigration()) !== "Outbox1797811200040");
    process.exit()
  })()`
  await promisify(execFile)(process.execPath, ["-e", revert], {
    cwd: tempFolder(),
    env: { DATABASE_URL },
  })
}

test.each([
  ["", async () => undefined],
  [", also if it was reverted once", thereAndBack],
])("the second release's queued work is done after the upgrade%s", async (_, prepare) => {
  const [url, stripe, { ids }] = [await databaseOf(2), await startStripe(), recordOf(2)]
  const [unspent, announced, seen, watched] = [1, 2, 3, 4].map(() =>
    stripe.books.add("pi", { status: "requires_capture", metadata: { cart_id: ids.cart } }),
  )
  const news = ({ id }) => JSON.stringify({ type: "payment_intent.succeeded", id })
  const invoices = `SELECT count(*)::int FROM invoice WHERE order_id = '${ids.unshipped.order}'`
  await sql(
    `${QUEUED};
     INSERT INTO stripe_task (kind, subject, data, due_at, attempts, problem) VALUES
       ('release', '${unspent.id}', NULL, now(), 5, 'Timeout'),
       ('event', 'evt_waiting', '${news(announced)}', now(), 0, NULL),
       ('event', 'evt_done', '${news(seen)}', NULL, 0, NULL),
       ('payment', '${watched.id}', NULL, '2099-01-01Z', 0, NULL),
       ('payment', 'pi_done', NULL, NULL, 0, NULL),
       ('payment', 'pi_gone', NULL, NULL, 1, 'No such payment_intent');
     ALTER TABLE invoice DISABLE TRIGGER append_only;
     DELETE FROM invoice WHERE order_id = '${ids.unshipped.order}';
     ALTER TABLE invoice ENABLE TRIGGER append_only;
     INSERT INTO invoice_due (order_id) VALUES ('${ids.unshipped.order}'), ('${ids.unshipped.order}')`,
    undefined,
    url,
  )
  try {
    await prepare(url)
    await upgrade(url, stripe.settings, async ({ admin, query, server }) => {
      const again = { path: "/stripe/hooks", id: "evt_done" }
      expect(
        await stripe.notify(shopper(server.url), "payment_intent.succeeded", seen, again),
      ).toBe(200)
      const { jobs } = await eventually(
        () => admin.get("/admin/outbox/jobs"),
        ({ count }) => count === 2,
      )
      expect(jobs.sort((a, b) => a.state.localeCompare(b.state))).toMatchObject([
        { description: "pi_gone", state: "dead", error: "No such payment_intent" },
        { description: watched.id, state: "waiting", due_at: "2099-01-01T00:00:00.000Z" },
      ])
      expect([unspent, announced, seen, watched].map(({ status }) => status)).toEqual([
        "canceled",
        "canceled",
        "requires_capture",
        "requires_capture",
      ])
      expect(await query(invoices)).toEqual([{ count: 1 }])
    })
  } finally {
    await stripe.stop()
  }
})

test("the rows of each earlier refund are tied together, with its claim, dispute or refund at Stripe", async () => {
  const [url, { ids }] = [await databaseOf(2), recordOf(2)]
  const query = (text) => sql(text, undefined, url)
  const [{ purchase, at }] = await query(
    `SELECT parent_order_id AS purchase, refund.created_at::text AS at
     FROM refund JOIN "order" ON "order".id = order_id WHERE order_id = '${ids.halfReturned.order}'`,
  )
  await query(`
    UPDATE payment SET data = '{"id": "pi_earlier"}' WHERE order_id = '${purchase}';
    INSERT INTO stripe_refund (id, created_at, intent_id, currency_code, amount, booked, status)
      VALUES ('refund_earlier', '${at}', 'pi_earlier', 'usd', 1100, 1100, 'pending');
    INSERT INTO dispute (id, order_id, status, lost_at) VALUES ('dp_earlier', '${purchase}', 'lost', now());
    INSERT INTO refund (id, order_id, amount, reason)
      VALUES ('ref_whole', '${purchase}', 7, 'other'), ('ref_part', '${ids.halfReturned.order}', 7, 'other');
    INSERT INTO claim_order (id, order_id, type) VALUES ('claim_earlier', '${ids.unshipped.order}', 'refund');
    INSERT INTO refund (id, order_id, amount, reason) VALUES ('ref_claim', '${ids.unshipped.order}', 9, 'claim')`)
  expect((await markethall(["migrate"], { DATABASE_URL: url }).finished).code).toBe(0)

  const booked = (id) =>
    query(
      `SELECT order_id, amount FROM refund WHERE markethall_booking_id = (${id}) ORDER BY order_id = '${purchase}'`,
    )
  const onBoth = (amount) =>
    [ids.halfReturned.order, purchase].map((order_id) => ({ order_id, amount }))
  expect(await booked("SELECT booking_id FROM stripe_refund")).toEqual(onBoth(1100))
  expect(await booked("'dp_earlier'")).toEqual(onBoth(7))
  expect(await booked("'claim_earlier'")).toEqual([{ order_id: ids.unshipped.order, amount: 9 }])
})
