import { ipKeyGenerator } from "express-rate-limit"

/** Some proxies write the client's port too, which is another for each connection. */
const WITH_PORT = /^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/
const IPV4_AS_IPV6 = /^::ffff:(?=[\d.]+$)/i

/** Whom a request is counted against: an IPv4 address, or an IPv6 network. */
export const clientAddress = ({ ip = "" }: { ip?: string }): string =>
  ipKeyGenerator(ip.replace(WITH_PORT, "$1$2").replace(IPV4_AS_IPV6, ""))
