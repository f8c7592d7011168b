interface Failure {
  config?: { method?: string }
  response?: { data?: { message?: string } }
  message?: string
}

const NO_ANSWER =
  "The server's answer did not arrive, so this may or may not have been done. Press the button again to find out: nothing is done twice."

/** What the server said was wrong, or else what the browser did. */
export function messageOf(error: unknown): string {
  const { config, response, message } = error as Failure
  if (config && config.method !== "get" && !response) return NO_ANSWER
  return response?.data?.message ?? message ?? "Please try again."
}
