import { startS3 } from "../cluster/services"
import { newDatabase } from "../../support/database"
import { freePort, markethall } from "../../support/process"
import { startSmtp } from "../../support/smtp"
import { startStripe } from "../../support/stripe"

let stripe, s3, smtp, env
beforeAll(async () => {
  const port = await freePort()
  ;[stripe, s3, smtp] = await Promise.all([startStripe(), startS3(), startSmtp(port, [])])
  env = {
    ...stripe.settings,
    ...s3.settings,
    SMTP_URL: `smtp://127.0.0.1:${port}`,
    DATABASE_URL: await newDatabase(),
  }
})
afterAll(() => Promise.all([stripe.stop(), s3.stop(), smtp.stop()]))

async function doctor(settings) {
  const { code, output } = await markethall(["doctor"], { ...env, ...settings }).finished
  return [code, ...output.trim().split("\n")]
}
const lines = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern))

test("each service that is wrong gets a line that says what to do", async () => {
  const closed = `127.0.0.1:${await freePort()}`
  stripe.books.payoutInterval = "daily"
  const wrong = {
    DATABASE_URL: `postgres://${closed}/none`,
    REDIS_URL: `redis://${closed}`,
    S3_BUCKET: "none",
    SMTP_URL: `smtp://${closed}`,
  }
  expect(await doctor(wrong)).toEqual([
    1,
    ...lines(
      /^WRONG {2}Database: .*ECONNREFUSED.* Check its host/,
      /^WRONG {2}Pooler: .*mend the database first/,
      /^WRONG {2}Redis: .*ECONNREFUSED.* Check its host/,
      /^WRONG {2}S3: There is no bucket named none: create it first/,
      /^WRONG {2}SMTP: .*ECONNREFUSED.* Check the host/,
      /^WRONG {2}Stripe: .*payouts at Stripe to manual.*listen to payment_intent/,
      /^6 of 6 checks failed/,
    ),
  ])
})

test("each event is looked for, at an endpoint of the kind that gets it", async () => {
  stripe.books.payoutInterval = "manual"
  const endpoint = (path, application, enabled_events) =>
    stripe.books.add("we", {
      url: `http://localhost:9000/stripe/${path}`,
      status: "enabled",
      application,
      enabled_events,
    })
  const endpoints = [
    endpoint("hooks", null, [
      ...["amount_capturable_updated", "succeeded", "canceled"].map(
        (name) => `payment_intent.${name}`,
      ),
      ...["charge.refunded", "refund.failed", "charge.dispute.created", "charge.dispute.closed"],
      ...["transfer.reversed", "capability.updated"],
    ]),
    endpoint("connect-hooks", "ca_1", ["account.updated", "transfer.created"]),
    endpoint("hook", null, ["*"]),
  ]
  const line = (await doctor()).find((each) => /Stripe:/.test(each))
  for (const { id } of endpoints) stripe.books.objects.get(id).status = "disabled"
  expect(line).toMatch(
    /listen to refund.updated, charge.dispute.updated, transfer.created; .*connected accounts listen to capability.updated, account.application.deauthorized, account.external_account.created\.$/,
  )
})

test("and passes once all is mended", async () => {
  stripe.books.payoutInterval = "manual"
  stripe.books.add("we", {
    url: "http://localhost:9000/stripe/hooks",
    status: "enabled",
    enabled_events: ["*"],
  })
  expect(await doctor()).toEqual([0, ...lines(...Array(6).fill(/^ok /))])
})
