import { ipKeyGenerator } from "express-rate-limit"

/** Some proxies append the client's port, which differs for each connection. */
const WITH_PORT = /^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/
const IPV4_AS_IPV6 = /^::ffff:(?=[\d.]+$)/i

/**
 * Returns the key that rate limits and lanes count a request against: an IPv4 address, or an IPv6
 * network.
 */
export const clientAddress = ({ ip = "" }: { ip?: string }): string =>
  ipKeyGenerator(ip.replace(WITH_PORT, "$1$2").replace(IPV4_AS_IPV6, ""))
