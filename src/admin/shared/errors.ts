type Failure = { response?: { data?: { message?: string } }; message?: string }

/** What the server said was wrong, or else what the browser did. */
export function messageOf(error: unknown): string {
  const { response, message } = error as Failure
  return response?.data?.message ?? message ?? "Please try again."
}
