import fs from "node:fs"
import path from "node:path"
import { signedQuery } from "../../src/files/links"
import { shopper, superAdmin } from "../support/client"
import { sql } from "../support/database"
import {
  download,
  eventually,
  newMember,
  newProduct,
  newStore,
  runJob,
  unique,
} from "../support/fixtures"

let admin, a, b
beforeAll(async () => {
  admin = await superAdmin()
  ;[a, b] = await Promise.all([newStore(admin), newStore(admin)])
})
const keepPrivately = (client, content, name = "list.csv") =>
  client.upload(name, content, "/admin/uploads/protected")
const linkTo = (client, file_key) => client.try("POST", "/admin/uploads/download-url", { file_key })

test("a picture is public, in its store's folder, and only that store deletes it", async () => {
  const { url, key } = await a.staff.upload("../../Größe 1.PNG", "picture")
  expect(key).toMatch(new RegExp(`^public/${a.id}/grosse-1-[0-9a-f]{24}\\.png$`))
  expect(await (await fetch(url)).text()).toBe("picture")
  expect(await b.staff.status("DELETE", "/admin/uploads", { file_key: key })).toBe(404)
  await a.staff.delete("/admin/uploads", { file_key: key })
  expect((await fetch(url)).status).toBe(404)
})

test("a private file opens by a link that its store asks for, and that expires", async () => {
  const { url, key } = await keepPrivately(a.staff, "secret")
  expect(await download(a.staff, key)).toBe("secret")
  expect(await download(admin, key)).toBe("secret")
  expect((await linkTo(b.staff, key)).status).toBe(404)

  const link = (await linkTo(a.staff, key)).body.download_url
  const secret = fs.readFileSync(path.join(process.env.TEST_DATA_DIR, "jwt-secret"), "utf8").trim()
  const other = await keepPrivately(b.staff, "other")
  for (const address of [
    url,
    link.replace("expires=", "expires=9"),
    link.replace(key, other.key),
    `${url}?${signedQuery(secret, key, Math.floor(Date.now() / 1000) - 1)}`,
  ]) {
    expect((await fetch(address)).status).toBe(403)
  }
})

test("no key leaves the folder", async () => {
  const { key } = await keepPrivately(b.staff, "other")
  for (const escape of [
    "../jwt-secret",
    `private/${a.id}/../../../jwt-secret`,
    `private/${a.id}/../../${key}`,
    "/etc/passwd",
  ]) {
    for (const client of [a.staff, admin]) {
      expect((await linkTo(client, escape)).status).toBe(404)
      expect(await client.status("DELETE", "/admin/uploads", { file_key: escape })).toBe(404)
    }
    expect(await shopper().status("GET", `/files/${encodeURIComponent(escape)}`)).toBe(404)
  }
})

test("an upload that is missing, misnamed, broken or too large is refused", async () => {
  const form = (field, bytes) => {
    const data = new FormData()
    data.append(field, new Blob([new Uint8Array(bytes)]), "file.png")
    return data
  }
  const send = (body, headers) => a.staff.try("POST", "/admin/uploads", body, headers)
  const answers = [
    await send({}),
    await send(form("picture", 1)),
    await send("--x\r\nbroken", { "content-type": "multipart/form-data; boundary=x" }),
    await send(form("files", 21 * 1024 * 1024)),
  ]
  expect(answers.map(({ status, body }) => [status, body.message.split(":")[0]])).toEqual(
    [400, 400, 400, 413].map((status) => [status, "files"]),
  )
  expect(fs.readdirSync(path.join(process.env.TEST_DATA_DIR, "incoming"))).toEqual([])
})

describe("batch jobs run as their creator", () => {
  test("an export holds one store's products, and an import makes that store's", async () => {
    const [own, foreign] = [await newProduct(a.staff), await newProduct(b.staff)]
    const { result } = await runJob(a.staff, "product-export")
    const csv = await download(a.staff, result.file_key)
    expect([csv.includes(own.title), csv.includes(foreign.title)]).toEqual([true, false])
    expect((await linkTo(b.staff, result.file_key)).status).toBe(404)

    const title = unique("imported")
    const fresh = csv
      .replaceAll(own.id, "")
      .replaceAll(own.variant.id, "")
      .replaceAll(own.handle, title)
      .replaceAll(own.title, title)
    const { key } = await keepPrivately(a.staff, fresh)
    expect(
      await b.staff.status("POST", "/admin/batch-jobs", {
        type: "product-import",
        context: { fileKey: key },
      }),
    ).toBe(404)
    expect(
      (await runJob(a.staff, "product-import", { fileKey: key })).result.errors,
    ).toBeUndefined()
    expect((await admin.get(`/admin/products?handle=${title}`)).products).toMatchObject([
      { store_id: a.id, variants: [{ title: "One size" }], profiles: [{ store_id: a.id }] },
    ])
  })

  test("an import that names another store's product fails, and changes nothing", async () => {
    const victim = await newStore(admin)
    const product = await newProduct(victim.staff)
    const csv = await download(
      victim.staff,
      (await runJob(victim.staff, "product-export")).result.file_key,
    )
    const { key } = await keepPrivately(a.staff, csv.replace(product.title, "Taken over"))
    expect((await runJob(a.staff, "product-import", { fileKey: key })).status).toBe("failed")
    expect((await admin.get(`/admin/products/${product.id}`)).product.title).toBe(product.title)
  })

  test("the job of a user who has been removed does not run", async () => {
    const { staff, user } = await newMember(a)
    const job = { type: "product-export", context: {}, dry_run: true }
    const { id } = (await staff.post("/admin/batch-jobs", job)).batch_job
    const reaches = (column) =>
      eventually(
        async () => (await sql(`SELECT ${column} AS at FROM batch_job WHERE id = $1`, [id]))[0].at,
      )
    await reaches("pre_processed_at")
    await sql(`UPDATE "user" SET deleted_at = now() WHERE id = $1`, [user.id])
    await sql("UPDATE batch_job SET confirmed_at = now() WHERE id = $1", [id])
    await sql(`INSERT INTO staged_job (id, event_name, data) VALUES ($1, 'batch.confirmed', $2)`, [
      id,
      { id },
    ])
    await reaches("failed_at")
    const [{ result }] = await sql("SELECT result FROM batch_job WHERE id = $1", [id])
    expect(result.errors).toEqual(["The user who created this job can no longer sign in"])
  })
})
