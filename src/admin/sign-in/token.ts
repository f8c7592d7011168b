/** Reads an email address from the token of a mailed link. Only the server verifies the token. */
export function emailInToken(token: string, claim: "email" | "user_email"): string | undefined {
  try {
    const bytes = atob(token.split(".")[1].replaceAll("-", "+").replaceAll("_", "/"))
    const json = new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)))
    return JSON.parse(json)[claim]
  } catch {
    return undefined
  }
}
