import brand from "../brand"
import type { Module } from "../module"
import { ACCOUNT_MAIL } from "./accounts"
import { checkSmtp } from "./doctor"
import { MAIL_HANDLERS } from "./outbox-handlers"
import { mailOverview } from "./overview"
import "./audit-sentences"

/** Queues the mail that the modules declare, and sends it. */
const mail: Module = {
  folder: __dirname,
  uses: [brand],
  overview: mailOverview,
  doctor: { SMTP: checkSmtp },
  routes: {
    "POST /admin/mail/retry": "super-admin",
    "DELETE /admin/mail/abandoned": "super-admin",
  },
  outbox: MAIL_HANDLERS,
  mail: ACCOUNT_MAIL,
}

export default mail
