/**
 * The attributes of an input for an email address. With `type="email"`, a browser refuses an address
 * such as "jörg@example.com", and may send a readable domain in its encoded form.
 */
export const EMAIL_INPUT = {
  type: "text",
  inputMode: "email",
  autoCapitalize: "none",
  spellCheck: false,
  pattern: "\\s*[^@\\s]+@[^@\\s]+\\s*",
} as const
