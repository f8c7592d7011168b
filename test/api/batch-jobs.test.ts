import { Client as Database } from "pg"
import { superAdmin } from "../support/client"
import { NO_RIGHTS, newDatabase, sql } from "../support/database"
import { eventually, newMember, newStore } from "../support/fixtures"
import { startServer, tempFolder } from "../support/process"

let admin
beforeAll(async () => (admin = await superAdmin()))

const FILE = "Product Title,Variant Title,Price USD\nPan,Small,10\nPan,Large,12"

const productsOf = async ({ staff }) => (await staff.get("/admin/products")).products

async function previewed(staff, content) {
  const { key } = await staff.upload("products.csv", content, "/admin/uploads/protected")
  const { batch_job } = await staff.post("/admin/batch-jobs", {
    type: "product-import",
    dry_run: true,
    context: { fileKey: key },
  })
  const reaches = (wanted) =>
    eventually(
      async () => (await staff.get(`/admin/batch-jobs/${batch_job.id}`)).batch_job,
      ({ status }) => status === wanted,
    )
  return { ...(await reaches("pre_processed")), reaches }
}

test("the job of a user who has been removed does not run", async () => {
  const store = await newStore(admin)
  const { staff, user } = await newMember(store)
  const { id } = await previewed(staff, FILE)
  await store.staff.delete(`/admin/users/${user.id}`)
  // As if they had confirmed it just before.
  await sql(
    `WITH confirmed AS (UPDATE batch_job SET confirmed_at = now() WHERE id = $1 RETURNING store_id)
     INSERT INTO markethall_outbox (type, key, payload) SELECT 'batch_job.run', store_id, to_jsonb(confirmed) FROM confirmed`,
    [id],
  )
  const [{ result }] = await eventually(
    () => sql("SELECT result FROM batch_job WHERE id = $1 AND failed_at IS NOT NULL", [id]),
    (rows) => rows.length,
  )
  expect(result.errors).toEqual(["The user who created this job can no longer sign in"])
})

test("a preview changes nothing, and an import that a kill -9 cuts off finishes after the restart", async () => {
  const [env, cwd] = [{ DATABASE_URL: await newDatabase(NO_RIGHTS) }, tempFolder()]
  let server = await startServer(env, { cwd })
  const blocker = new Database({ connectionString: env.DATABASE_URL })
  try {
    const store = await newStore(await superAdmin(server.url))
    const { id, result, reaches } = await previewed(store.staff, FILE)
    expect(result.stat_descriptors[0].message).toMatch(
      /^There will be 1 products created \(0 updated\). 2 variants/,
    )
    expect(await productsOf(store)).toEqual([])

    await blocker.connect()
    await blocker.query("BEGIN; LOCK money_amount IN SHARE MODE")
    await store.staff.post(`/admin/batch-jobs/${id}/confirm`)
    await reaches("processing")
    await server.stop("SIGKILL")
    await blocker.query("ROLLBACK")

    server = await startServer(env, { cwd })
    store.staff.url = server.url
    expect((await reaches("completed")).result).toMatchObject({ count: 3, advancement_count: 3 })
    expect(await productsOf(store)).toMatchObject([{ variants: [{}, {}] }])
  } finally {
    await Promise.all([server.stop(), blocker.end()])
  }
})
