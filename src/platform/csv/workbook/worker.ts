import { parentPort, workerData } from "node:worker_threads"
import { WorkbookError, type Fault } from "./fault"
import { sheetsIn, type WorkbookSheet } from "./sheets"

export type Outcome = { sheets: WorkbookSheet[] } | { fault: Fault }

function read(): Outcome {
  try {
    return { sheets: sheetsIn(workerData.bytes, workerData.wanted) }
  } catch (error) {
    if (error instanceof WorkbookError) return { fault: error.fault }
    return { fault: ["import_workbook_unreadable", { detail: (error as Error).message }] }
  }
}

parentPort?.postMessage(read())
