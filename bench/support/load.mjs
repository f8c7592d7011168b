import autocannon from "autocannon"
import { meter, settled } from "./processor.mjs"

const CONNECTIONS = 8

export const random = (count) => Math.floor(Math.random() * count)

/** Sends GETs to the paths that `next` gives, for `duration` seconds or `amount` requests. */
export async function load(server, next, { token, ...extent }) {
  const latencies = []
  const used = meter(server)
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
  const figures = {
    ...summary(latencies, performance.now() - started),
    cost: used(latencies.length),
  }
  // Requests that were cut off are still being worked on, and would slow whatever is measured next.
  await (
    await fetch(server.url + next(), { headers: token && { authorization: `Bearer ${token}` } })
  ).text()
  return { ...figures, megabytes: server.megabytes() }
}

/** Lets each of `workers` do its work over and over, one at a time, for `seconds`. */
export async function repeat(server, workers, seconds) {
  const [latencies, used, started] = [[], meter(server), performance.now()]
  await Promise.all(
    workers.map(async (work) => {
      for (let began = started; began < started + 1000 * seconds; began = performance.now()) {
        await work()
        latencies.push(performance.now() - began)
      }
    }),
  )
  return {
    ...summary(latencies, performance.now() - started),
    cost: used(latencies.length),
    megabytes: server.megabytes(),
  }
}

export function summary(latencies, elapsedMs) {
  const sorted = latencies.toSorted((a, b) => a - b)
  const at = (share) => sorted[Math.floor(share * (sorted.length - 1))]
  return { rate: (1000 * sorted.length) / elapsedMs, p50: at(0.5), p95: at(0.95), p99: at(0.99) }
}

/** The figures of several turns together. */
function combined(turns) {
  const mean = (valueOf) => turns.reduce((sum, turn) => sum + valueOf(turn), 0) / turns.length
  const rate = mean((turn) => turn.rate)
  const costOf = (name) => [name, mean((turn) => turn.cost[name] * turn.rate) / rate]
  return {
    ...turns.at(-1),
    rate,
    p50: mean((turn) => turn.p50),
    p99: mean((turn) => turn.p99),
    background: mean((turn) => turn.background),
    cost: Object.fromEntries(Object.keys(turns[0].cost).map(costOf)),
  }
}

/**
 * Measures servers by turns, since a machine's speed drifts by a third within minutes. The first turn warms
 * them up. `background` is for how many seconds a server worked on after a turn, on average.
 */
export async function byTurns(servers, count, measure) {
  const turns = new Map(servers.map((server) => [server, []]))
  for (let turn = 0; turn <= count; turn++) {
    for (const server of turn % 2 ? servers : servers.toReversed()) {
      const figures = { ...(await measure(server)), background: await settled(server) }
      if (turn) turns.get(server).push(figures)
    }
  }
  return [...turns.values()].map(combined)
}

export const SECONDS = { warmUp: 4, timed: 6 }

export async function warmed(server, next, options) {
  await load(server, next, { duration: SECONDS.warmUp, ...options })
  const figures = await load(server, next, { duration: SECONDS.timed, ...options })
  // Some of plain Medusa's answers take as long as that.
  if (figures.rate * SECONDS.timed >= 2 * CONNECTIONS) return figures
  return load(server, next, { amount: 3 * CONNECTIONS, ...options })
}
