import { t } from "./messages"

interface Failure {
  config?: { method?: string }
  response?: { data?: { message?: string } }
  message?: string
}

/** The server's error message, or else the browser's. */
export function messageOf(error: unknown): string {
  const { config, response, message } = error as Failure
  if (config && config.method !== "get" && !response) return t("answer.lost")
  return response?.data?.message ?? message ?? t("answer.tryAgain")
}
