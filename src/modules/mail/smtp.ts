import { createTransport, type Transporter } from "nodemailer"

const TIMEOUTS = { connectionTimeout: "10000", greetingTimeout: "10000", socketTimeout: "30000" }

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/

/**
 * Creates the SMTP transport. Except on loopback, a password is sent only over TLS, whatever the
 * URL's own options say.
 */
export function transportFor(smtpUrl: string): Transporter {
  const url = new URL(smtpUrl)
  const options = new URLSearchParams({ ...TIMEOUTS, ...Object.fromEntries(url.searchParams) })
  if (url.username && !LOOPBACK.test(url.hostname)) {
    for (const name of ["ignoreTLS", "opportunisticTLS"]) options.delete(name)
    options.set("requireTLS", "true")
  }
  url.search = String(options)
  return createTransport(String(url))
}

export type SmtpError = Error & { command?: string; responseCode?: number }

const NO_SUCH_ADDRESS =
  /\b5\.(1\.(1|2|3|6|10)|2\.1)\b|no such (user|mailbox|recipient)|(user|recipient) unknown|unknown (user|recipient)|does not exist|mailbox (not found|unavailable)/i

/**
 * Whether the recipient's address does not exist. Servers also refuse a recipient because of the
 * sender's configuration, which the operator can fix, so that does not count.
 */
export const isDeadAddress = ({ command, responseCode = 0, message }: SmtpError): boolean =>
  command === "RCPT TO" &&
  responseCode >= 500 &&
  NO_SUCH_ADDRESS.test(message) &&
  !/\b(relay\w*|sender|authenticat\w+|5\.7\.\d+)\b/i.test(message)
