import path from "node:path"
import { Worker } from "node:worker_threads"
import { Semaphore } from "async-mutex"
import { LIMITS } from "../../settings/limits"
import { refusal } from "../refusals"
import type { WorkbookSheet } from "./sheets"
import type { Outcome } from "./worker"

const threads = new Semaphore(2)

const tooLarge = (): Error => refusal("import_workbook_too_large")

function inThread(bytes: Buffer, wanted?: string): Promise<Outcome> {
  const worker = new Worker(path.join(__dirname, "worker.js"), {
    workerData: { bytes, wanted },
    resourceLimits: { maxOldGenerationSizeMb: LIMITS.workbookMemoryMb },
  })
  const timer = setTimeout(() => worker.terminate(), LIMITS.workbookSeconds * 1000)
  return new Promise<Outcome>((resolve, reject) => {
    worker.on("message", resolve)
    worker.on("error", (error: NodeJS.ErrnoException) =>
      reject(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? tooLarge() : error),
    )
    worker.on("exit", () => reject(tooLarge()))
  }).finally(() => clearTimeout(timer))
}

/** Reads a workbook in a worker thread, which is terminated if it takes too much time or memory. */
export async function readWorkbook(bytes: Buffer, wanted?: string): Promise<WorkbookSheet[]> {
  const outcome = await threads.runExclusive(() => inThread(bytes, wanted))
  if ("sheets" in outcome) return outcome.sheets
  const [reason, values] = outcome.fault
  throw refusal(reason, values)
}
