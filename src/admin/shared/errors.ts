import { t } from "./messages"

interface Failure {
  config?: { method?: string }
  response?: { data?: { message?: string } }
  message?: string
}

/** What the server said was wrong, or else what the browser did. */
export function messageOf(error: unknown): string {
  const { config, response, message } = error as Failure
  if (config && config.method !== "get" && !response) return t("answer.lost")
  return response?.data?.message ?? message ?? t("answer.tryAgain")
}
