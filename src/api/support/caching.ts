import type { IncomingMessage } from "node:http"

export const NO_STORE = "private, no-store"

/** Whether it carries a sign-in of any kind, valid or not. */
export const hasCredentials = ({ headers }: IncomingMessage): boolean =>
  Boolean(
    headers.authorization ||
    headers["x-medusa-access-token"] ||
    headers.cookie?.includes("connect.sid"),
  )
