import { parentPort, workerData } from "node:worker_threads"
import { TooLarge } from "../table"
import { sheetsIn, type WorkbookSheet } from "./sheets"

export type Outcome = { sheets: WorkbookSheet[] } | { fault: string; isTooLarge: boolean }

function read(): Outcome {
  try {
    return { sheets: sheetsIn(workerData.bytes, workerData.wanted) }
  } catch (error) {
    return { fault: (error as Error).message, isTooLarge: error instanceof TooLarge }
  }
}

parentPort?.postMessage(read())
