import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import fs from "node:fs"
import os from "node:os"
import { shopper, superAdmin } from "../../support/client"
import { newDatabase } from "../../support/database"
import { freePort, markethall, startServer } from "../../support/process"
import { findPgBouncer } from "../../support/programs"
import { buy, twoSellers } from "../../support/shopping"

let bouncer, folder, urlOf

function newCertificate(name) {
  const [key, certificate] = [`${folder}/${name}.key`, `${folder}/${name}.pem`]
  const subject = ["-subj", "/CN=localhost", "-addext", "subjectAltName=DNS:localhost"]
  execFileSync(
    "openssl",
    [
      "req",
      "-x509",
      "-newkey",
      "rsa:2048",
      "-nodes",
      "-keyout",
      key,
      "-out",
      certificate,
      ...subject,
    ],
    { stdio: "ignore" },
  )
  fs.chmodSync(key, 0o644)
}

beforeAll(async () => {
  // PgBouncer does not run as root, so the folder has to be open to another user.
  folder = fs.mkdtempSync(`${os.tmpdir()}/markethall-pooler-`)
  fs.chmodSync(folder, 0o755)
  ;["own", "other"].forEach(newCertificate)
  const [{ username, port: upstream }, port] = [new URL(await newDatabase()), await freePort()]
  const target = `host=127.0.0.1 port=${upstream} dbname=${username}`
  fs.writeFileSync(`${folder}/users`, `"${username}" "secret"`)
  fs.writeFileSync(
    `${folder}/pgbouncer.ini`,
    [
      "[databases]",
      `alias = ${target}`,
      ...["transaction", "statement"].map((mode) => `${mode} = ${target} pool_mode=${mode}`),
      "[pgbouncer]",
      ...["listen_addr = 127.0.0.1", `listen_port = ${port}`, "unix_socket_dir ="],
      ...["auth_type = scram-sha-256", `auth_file = ${folder}/users`, "client_tls_sslmode = allow"],
      ...[`client_tls_key_file = ${folder}/own.key`, `client_tls_cert_file = ${folder}/own.pem`],
    ].join("\n"),
  )
  bouncer = spawn(findPgBouncer(), [
    ...(process.getuid() ? [] : ["-u", "nobody"]),
    `${folder}/pgbouncer.ini`,
  ])
  await new Promise((resolve, reject) => {
    bouncer.stderr.on("data", (text) => text.includes("process up") && resolve())
    bouncer.on("close", () => reject(new Error("PgBouncer did not start")))
  })
  urlOf = (name) => `postgres://${username}:secret@localhost:${port}/${name}`
})
afterAll(async () => {
  if (bouncer.kill("SIGTERM")) await once(bouncer, "close")
  fs.rmSync(folder, { recursive: true })
})

const run = (command, DATABASE_URL) => markethall([command], { DATABASE_URL }).finished
const verified = (name) => `${urlOf("alias")}?sslmode=verify-full&sslrootcert=${folder}/${name}.pem`

test.each(["transaction", "statement"])(
  "in %s mode, the start is refused in one sentence",
  async (mode) => {
    const { code, output } = await run("migrate", urlOf(mode))
    expect([code, output]).toEqual([
      1,
      expect.stringMatching(/^DATABASE_URL leads to a pooler .* session mode\.\n$/),
    ])
    expect((await run("doctor", urlOf(mode))).output).toMatch(/^WRONG {2}Pooler: .*direct address/m)
  },
)

test("in session mode, under an alias and verified TLS, stores trade and stay apart", async () => {
  const server = await startServer({ DATABASE_URL: verified("own") })
  try {
    const { region, a, b } = await twoSellers(await superAdmin(server.url))
    const { email } = await buy(region, [[a, 1]], { client: shopper(server.url) })
    const seenBy = async ({ staff }) =>
      (await staff.get("/admin/customers")).customers.map((each) => each.email)
    const seen = await Promise.all([a, b, a, b, a, b].map(seenBy))
    expect(seen).toEqual([[email], [], [email], [], [email], []])
    expect((await shopper(server.url).get("/store/products")).count).toBe(2)
  } finally {
    await server.stop()
  }
})

test("another authority's certificate is refused", async () => {
  expect(await run("migrate", verified("other"))).toMatchObject({
    code: 1,
    output: expect.stringMatching(/^Cannot reach the database .*certificate/),
  })
})
