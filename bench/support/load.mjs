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
  await (
    await fetch(server.url + next(), { headers: token && { authorization: `Bearer ${token}` } })
  ).text()
  return { ...figures, megabytes: server.megabytes() }
}

/** Lets each of `workers` do its work over and over, one at a time, for `seconds`. */
export async function repeat(server, workers, seconds) {
  const [latencies, started] = [[], performance.now()]
  await Promise.all(
    workers.map(async (work) => {
      for (let began = started; began < started + 1000 * seconds; began = performance.now()) {
        await work()
        latencies.push(performance.now() - began)
      }
    }),
  )
  return { ...summary(latencies, performance.now() - started), megabytes: server.megabytes() }
}

export function summary(latencies, elapsedMs) {
  const sorted = latencies.toSorted((a, b) => a - b)
  const at = (share) => sorted[Math.floor(share * (sorted.length - 1))]
  return { rate: (1000 * sorted.length) / elapsedMs, p50: at(0.5), p95: at(0.95), p99: at(0.99) }
}

export const short = (number) => Number(number.toPrecision(3)).toLocaleString("en-US")

export const describe = ({ rate, p50, p99, megabytes }) =>
  `${short(rate)}/s, p50 ${short(p50)} ms, p99 ${short(p99)} ms, ${megabytes} MB`

/** Prints one result against its base. `target` is the least ratio that is aimed for. */
export function report(name, result, base, target) {
  const ratio = result.rate / base.rate
  const verdict = target ? ` (target ${short(target)}×: ${ratio >= target ? "met" : "MISSED"})` : ""
  console.log(`  ${name.padEnd(18)} ${describe(result)}: ${short(ratio)}×${verdict}`)
}

export const SECONDS = { warmUp: 4, timed: 6 }

export async function warmed(server, next, options) {
  await load(server, next, { duration: SECONDS.warmUp, ...options })
  const figures = await load(server, next, { duration: SECONDS.timed, ...options })
  // Some of plain Medusa's answers take as long as that.
  if (figures.rate * SECONDS.timed >= 2 * CONNECTIONS) return figures
  return load(server, next, { amount: 3 * CONNECTIONS, ...options })
}

/** Prints the base of a row, and returns it. */
export function heading(title, base) {
  console.log(`${title}\n  plain Medusa       ${describe(base)}`)
  return base
}
