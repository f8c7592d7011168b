import { simpleParser } from "mailparser"
import { once } from "node:events"
import { SMTPServer } from "smtp-server"

/** Puts what it receives in `inbox`, and knows no address that starts with "gone". */
export async function startSmtp(port, inbox) {
  const unknown = Object.assign(new Error("No such user"), { responseCode: 550 })
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo: ({ address }, _, done) => done(address.startsWith("gone") ? unknown : null),
    onData: (stream, _, done) =>
      simpleParser(stream).then((mail) => done(null, void inbox.push(mail))),
  })
  await once(server.listen(port, "127.0.0.1"), "listening")
  return { stop: () => new Promise((resolve) => server.close(resolve)) }
}
