import logger from "@medusajs/medusa/dist/loaders/logger"
import type { Express } from "express"
import { createRequire } from "node:module"
import { layersOf } from "./express-layers"

const EXPECTED = /redis|Local Event Bus|search engine provider|taxProviders/i

/** Medusa warns at every start of parts that Markethall does without, and draws spinners. */
export async function withQuietBoot<T>(boot: () => Promise<T>): Promise<T> {
  const original = { log: console.log, warn: logger.warn, activity: logger.activity }
  const unlessExpected =
    (print: (message: string) => void) =>
    (message: string): void => {
      if (!EXPECTED.test(String(message))) print(message)
    }
  console.log = unlessExpected(original.log)
  Object.assign(logger, { warn: unlessExpected(original.warn), activity: () => "" })
  try {
    return await boot()
  } finally {
    console.log = original.log
    Object.assign(logger, { warn: original.warn, activity: original.activity })
  }
}

/** Medusa's manual payment provider prints a warning at every use. It has nothing to transact. */
export function silenceManualProviders(): void {
  const { BaseService } = createRequire(__filename)("medusa-interfaces")
  BaseService.prototype.withTransaction = function (): unknown {
    return this
  }
}

/** Medusa logs every request, whatever the log level. */
export function logRequestsOnlyIfAsked(app: Express): void {
  const layers = layersOf(app)
  const index = layers.findIndex(({ name }) => name === "logger")
  if (index >= 0 && !logger.shouldLog("info")) layers.splice(index, 1)
}
