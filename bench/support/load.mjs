import autocannon from "autocannon"

const CONNECTIONS = 8

export const random = (count) => Math.floor(Math.random() * count)

/** Sends GETs to the paths that `next` gives, for `duration` seconds or `amount` requests. */
export async function load(server, next, { token, ...extent }) {
  const latencies = []
  const started = performance.now()
  const run = autocannon({
    url: server.url,
    connections: CONNECTIONS,
    timeout: 60,
    sampleInt: 100,
    headers: token && { authorization: `Bearer ${token}` },
    requests: [{ setupRequest: (request) => ({ ...request, path: next() }) }],
    ...extent,
  })
  run.on("response", (_client, _status, _bytes, ms) => latencies.push(ms))
  const { non2xx, errors } = await run
  if (non2xx || errors) throw new Error(`${next()}: ${non2xx + errors} requests failed`)
  const figures = summary(latencies, performance.now() - started)
  // Requests that were cut off are still being worked on, and would slow whatever is measured next.
  await server.call(next(), undefined, token)
  return { ...figures, megabytes: server.megabytes() }
}

export function summary(latencies, elapsedMs) {
  const sorted = latencies.toSorted((a, b) => a - b)
  const at = (share) => sorted[Math.floor(share * (sorted.length - 1))]
  return { rate: (1000 * sorted.length) / elapsedMs, p50: at(0.5), p99: at(0.99) }
}

const short = (number) => Number(number.toPrecision(3)).toLocaleString("en-US")

export const describe = ({ rate, p50, p99, megabytes }) =>
  `${short(rate)}/s, p50 ${short(p50)} ms, p99 ${short(p99)} ms, ${megabytes} MB`

/** Prints one result against its base. `target` is the least ratio that is aimed for. */
export function report(name, result, base, target) {
  const ratio = result.rate / base.rate
  const verdict = target ? ` (target ${short(target)}×: ${ratio >= target ? "met" : "MISSED"})` : ""
  console.log(`  ${name.padEnd(18)} ${describe(result)}: ${short(ratio)}×${verdict}`)
}
