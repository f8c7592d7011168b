import { once } from "node:events"
import net, { type AddressInfo } from "node:net"
import { SetupError } from "../../platform/errors"

export async function listenOn(server: net.Server, port: number, host: string): Promise<void> {
  try {
    await once(server.listen(port, host), "listening")
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new SetupError(
      code === "EADDRINUSE"
        ? `Port ${port} is taken: stop what is using it, or set PORT to another.`
        : `Cannot listen on ${host}:${port} (${code}): check HOST and PORT.`,
    )
  }
}

/** Checks that a port is free by listening on it briefly. Port 0 finds any free port. */
export async function tryPort(port: number, host: string): Promise<number> {
  const server = net.createServer((socket) => socket.destroy())
  await listenOn(server, port, host)
  const address = server.address() as AddressInfo
  await once(server.close(), "close")
  return address.port
}
