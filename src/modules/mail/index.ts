import type { Module } from "../module"

/** Queues the mail that the modules declare, and sends it. */
const mail: Module = {
  folder: __dirname,
  uses: [],
}

export default mail
