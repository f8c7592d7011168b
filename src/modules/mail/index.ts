import brand from "../brand"
import type { Module } from "../module"
import { ACCOUNT_MAIL } from "./accounts"
import { checkSmtp } from "./checkup"
import { mailOverview } from "./overview"
import MailQueueService from "./services/mail-queue"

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
  tables: { outgoing_mail: "super-admin" },
  queues: [{ workNext: ({ use }) => use(MailQueueService).workNext() }],
  mail: ACCOUNT_MAIL,
}

export default mail
