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

test("and passes once all is mended", async () => {
  stripe.books.payoutInterval = "manual"
  stripe.books.add("we", {
    url: "http://localhost:9000/stripe/hooks",
    status: "enabled",
    enabled_events: ["*"],
  })
  expect(await doctor()).toEqual([0, ...lines(...Array(6).fill(/^ok /))])
})
