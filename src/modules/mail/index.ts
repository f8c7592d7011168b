import type { Module } from "../module"
import { ACCOUNT_MAIL } from "./accounts"
import { mailHooks } from "./hooks"

/** Queues the mail that the modules declare, and sends it. */
const mail: Module = {
  folder: __dirname,
  uses: [],
  offers: mailHooks,
  mail: ACCOUNT_MAIL,
}

export default mail
