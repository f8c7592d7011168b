import { t } from "./messages"

/** The body of the API's error answer. */
export interface Refused {
  message?: string
  reason?: string
  values?: Record<string, string | number | undefined>
}

interface Failure {
  config?: { method?: string }
  response?: { data?: Refused }
  message?: string
}

export const refusalIn = (error: unknown): Refused => (error as Failure).response?.data ?? {}

/** The server's error message, or else the browser's. */
export function messageOf(error: unknown): string {
  const { config, response, message } = error as Failure
  if (config && config.method !== "get" && !response) return t("answer.lost")
  return refusalIn(error).message ?? message ?? t("answer.tryAgain")
}
