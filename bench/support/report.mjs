import { profile } from "./processor.mjs"

export const short = (number) => Number(number.toPrecision(3)).toLocaleString("en-US")

export const verdict = (isMet) => (isMet ? "met" : "MISSED")

function describe({ rate, p50, p99, megabytes, cost }) {
  const costs = Object.entries(cost).map(([name, ms]) => `${name} ${short(ms)}`)
  return `${short(rate)}/s, p50 ${short(p50)} ms, p99 ${short(p99)} ms, ${megabytes} MB, processor ms: ${costs.join(", ")}`
}

/** Prints one result, and returns it. */
export function line(name, result, remark) {
  console.log(`  ${name.padEnd(14)} ${describe(result)}${remark ? `; ${remark}` : ""}`)
  return result
}

/** Prints the base of a row, and returns it. */
export function heading(title, base, name = "plain Medusa") {
  console.log(title)
  return line(name, base)
}

/** Measures again under the profiler, which would have slowed the figure itself. */
export const explain = async (server, measure) =>
  console.log(`    profile: ${await profile(server, () => measure(server))}`)

/** Prints a result against its base, and returns whether it reaches `target` times that. */
export function compared(name, result, base, target) {
  const ratio = result.rate / base.rate
  line(name, result, `${short(ratio)}× (target ${short(target)}×: ${verdict(ratio >= target)})`)
  return ratio >= target
}

/** Measures a server against a base, and profiles a miss. */
export async function judge(name, server, measure, base, target) {
  if (!compared(name, await measure(server), base, target)) await explain(server, measure)
}
