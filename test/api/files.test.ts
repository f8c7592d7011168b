import fs from "node:fs"
import path from "node:path"
import { signedQuery } from "../../src/platform/files/links"
import { shopper, superAdmin } from "../support/client"
import { download, newStore, pngWith } from "../support/fixtures"

let admin, a, b
beforeAll(async () => {
  admin = await superAdmin()
  ;[a, b] = await Promise.all([newStore(admin), newStore(admin)])
})
const keepPrivately = (client, content, name = "list.csv") =>
  client.upload(name, content, "/admin/uploads/protected")
const linkTo = (client, file_key) => client.try("POST", "/admin/uploads/download-url", { file_key })

test("a picture is public, in its store's folder, and only that store deletes it", async () => {
  const { url, key } = await a.staff.upload("../../Größe 1.PNG", pngWith("picture"))
  expect(key).toMatch(new RegExp(`^public/${a.id}/grosse-1-[0-9a-f]{24}\\.png$`))
  expect(Buffer.from(await (await fetch(url)).arrayBuffer())).toEqual(pngWith("picture"))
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
