/** Reads an email address from the token of a mailed link. Only the server verifies the token. */
export function emailInToken(token: string, claim: "email" | "user_email"): string | undefined {
  try {
    return JSON.parse(atob(token.split(".")[1].replaceAll("-", "+").replaceAll("_", "/")))[claim]
  } catch {
    return undefined
  }
}
