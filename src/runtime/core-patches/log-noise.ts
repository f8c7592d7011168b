import { createRequire } from "node:module"
import logger from "@medusajs/medusa/dist/loaders/logger"

const EXPECTED =
  /redis_url not found|No Redis url|Local Event Bus|search engine provider|taxProviders|MemoryStore/i

/**
 * Boots without Medusa's spinners, and without its warnings about parts that Markethall does not
 * use.
 */
export async function withQuietBoot<T>(boot: () => Promise<T>): Promise<T> {
  const { log, warn } = console
  const original = { warn: logger.warn, activity: logger.activity }
  const unlessExpected =
    (print: (message: string, ...more: unknown[]) => void) =>
    (message: string, ...more: unknown[]): void => {
      if (!EXPECTED.test(String(message))) print(message, ...more)
    }
  Object.assign(console, { log: unlessExpected(log), warn: unlessExpected(warn) })
  Object.assign(logger, { warn: unlessExpected(original.warn), activity: () => "" })
  try {
    return await boot()
  } finally {
    Object.assign(console, { log, warn })
    Object.assign(logger, original)
  }
}

/**
 * Medusa's manual payment provider prints a warning whenever it is bound to a transaction, which it
 * does not need.
 */
export function silenceManualProviders(): void {
  const { BaseService } = createRequire(__filename)("medusa-interfaces")
  BaseService.prototype.withTransaction = function (): unknown {
    return this
  }
}

type Entry = { level: string; message: unknown; stack?: unknown }

/** Sets the format of Medusa's log lines, for which Medusa has no setting. */
export function formatMedusaLogs(toLine: (entry: Entry) => string): void {
  const transform = (entry: Entry): Entry =>
    Object.assign(entry, { [Symbol.for("message")]: toLine(entry) })
  Reflect.get(logger, "loggerInstance_").format = { transform }
}
