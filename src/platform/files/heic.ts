import path from "node:path"
import { Worker } from "node:worker_threads"
import sharp from "sharp"
import { LIMITS } from "../settings/limits"
import type { Pixels } from "./heic-worker"

const TIMEOUT_SECONDS = 30

/** The decoder is synchronous WebAssembly, so it runs in a thread, whose memory is freed when it ends. */
function decode(content: Buffer): Promise<Pixels> {
  const worker = new Worker(path.join(__dirname, "heic-worker.js"), { workerData: content })
  const timer = setTimeout(() => worker.terminate(), TIMEOUT_SECONDS * 1000)
  return new Promise<Pixels>((resolve, reject) => {
    worker.on("message", resolve).on("error", reject).on("exit", reject)
  }).finally(() => clearTimeout(timer))
}

/** Converts the format in which iPhones take photos. The builds of sharp have no decoder for it. */
export async function heicToJpeg(content: Buffer): Promise<Buffer> {
  const { width, height, data } = await decode(content)
  const side = LIMITS.pictureSide
  return sharp(data, { raw: { width, height, channels: 4 } })
    .resize({ width: side, height: side, fit: "inside", withoutEnlargement: true })
    .flatten({ background: "white" })
    .jpeg({ quality: 90 })
    .toBuffer()
}
