import { once } from "node:events"
import { SMTPServer } from "smtp-server"
import { sql } from "../../support/database"
import { eventually, newLogin } from "../../support/fixtures"
import { startMarketplace } from "../../support/money"
import { markethall } from "../../support/process"

const [passwords, delivered, messages] = [[], [], []]
let smtp, port, market, refusal
beforeAll(async () => {
  smtp = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ password }, _, done) => done(null, { user: passwords.push(password) }),
    onRcptTo: (_, __, done) =>
      done(refusal && Object.assign(new Error(refusal), { responseCode: 554 })),
    onData: async (stream, { envelope }, done) => {
      messages.push(String(Buffer.concat(await stream.toArray())))
      delivered.push(envelope.rcptTo[0].address)
      done()
    },
  })
  await once(smtp.listen(0, "127.0.0.1"), "listening")
  ;({ port } = smtp.server.address())
  market = await startMarketplace({ SMTP_URL: `smtp://127.0.0.1:${port}` })
})
afterAll(() => Promise.all([market?.server.stop(), new Promise((resolve) => smtp.close(resolve))]))

test("a password goes without TLS only to loopback", async () => {
  // This name reaches the same server, and is not one of loopback's.
  const tryAt = async (host) =>
    (
      await markethall(["doctor"], {
        ...market.env,
        SMTP_URL: `smtp://user:secret@${host}:${port}?ignoreTLS=true`,
      }).finished
    ).code
  expect([await tryAt("[::ffff:7f00:1]"), passwords]).toEqual([1, []])
  expect([await tryAt("127.0.0.1"), passwords]).toEqual([0, ["secret"]])
})

test("a set-up mistake keeps mail waiting on the overview, for five days, and it can be sent after", async () => {
  const { admin, env } = market
  const { email } = newLogin()
  const stuck = async () => (await admin.get("/admin/overview")).overview.stuck_mail.items
  refusal = "5.7.1 Relay access denied"
  await admin.post("/admin/invites", { user: email, role: "member" })
  expect(await eventually(stuck, (items) => items.length)).toMatchObject([
    { to: email, problem: expect.stringContaining(refusal), is_abandoned: false },
  ])

  await sql(
    "UPDATE markethall_outbox SET failing_since = now() - interval '5 days' WHERE queue = 'mail'",
    [],
    env.DATABASE_URL,
  )
  await eventually(stuck, ([{ is_abandoned }]) => is_abandoned)
  refusal = undefined
  expect(await admin.post("/admin/mail/retry")).toEqual({ count: 1 })
  await eventually(() => delivered.length)
  expect([delivered, await stuck()]).toEqual([[email], []])
})

test("mail to an international domain is sent to its encoded form", async () => {
  refusal = undefined
  await market.admin.post("/admin/invites", { user: "Ann@Straße.example", role: "member" })
  const message = await eventually(() => messages.find((text) => text.includes("To: ann@")))
  expect(message).toContain("To: ann@xn--strae-oqa.example")
  // The test's server decodes the envelope's domain.
  expect(delivered).toContain("ann@straße.example")
})
