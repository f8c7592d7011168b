import type { IncomingMessage } from "node:http"

export const NO_STORE = "private, no-store"

/** Whether a request carries credentials of any kind, valid or not. */
export const hasCredentials = ({ headers }: IncomingMessage): boolean =>
  Boolean(
    headers.authorization ||
    headers["x-medusa-access-token"] ||
    headers.cookie?.includes("connect.sid"),
  )
