import fs from "node:fs"
import { eventually } from "./fixtures"

/** The text of a mail that a server without SMTP_URL has written for this address. */
export function writtenMail(dataDir, email, subject = "") {
  const folder = `${dataDir}/mail`
  return eventually(() =>
    (fs.existsSync(folder) ? fs.readdirSync(folder) : [])
      .map((name) => fs.readFileSync(`${folder}/${name}`, "utf8"))
      .find((text) => text.startsWith(`To: ${email}\nSubject: ${subject}`)),
  )
}

export const linkIn = (text) => text.match(/http:\/\/\S+/)[0]
