import { rethrowWithAdvice, SetupError } from "../../platform/errors"
import { settings } from "../../platform/settings/settings"
import type { DoctorCheck } from "../module"
import { transportFor } from "./smtp"

export const checkSmtp: DoctorCheck = async () => {
  const { smtpUrl, production } = settings()
  if (!smtpUrl && production) throw new SetupError("No mail is sent: set SMTP_URL.")
  if (!smtpUrl) return "not set: mail is written to DATA_DIR"
  await transportFor(smtpUrl)
    .verify()
    .catch(
      rethrowWithAdvice(
        "Check the host, port and password in SMTP_URL. A password needs smtps:// or STARTTLS.",
      ),
    )
  return "it answers, and takes the sign-in"
}
