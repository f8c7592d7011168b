import brand from "../brand"
import type { Module } from "../module"
import { ACCOUNT_MAIL } from "./accounts"
import { mailHooks } from "./hooks"
import { MAIL_HANDLERS } from "./outbox-handlers"

/** Queues the mail that the modules declare, and sends it. */
const mail: Module = {
  folder: __dirname,
  uses: [brand],
  routes: {
    "POST /admin/mail/retry": "super-admin",
    "DELETE /admin/mail/abandoned": "super-admin",
  },
  outbox: MAIL_HANDLERS,
  offers: mailHooks,
  mail: ACCOUNT_MAIL,
}

export default mail
