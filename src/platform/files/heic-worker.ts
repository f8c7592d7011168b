import { parentPort, workerData } from "node:worker_threads"
import decode from "heic-decode"
import { LIMITS } from "../settings/limits"

export interface Pixels {
  width: number
  height: number
  /** Red, green, blue and alpha. */
  data: Uint8ClampedArray
}

async function decodeFirstPicture(): Promise<void> {
  const [picture] = await decode.all({ buffer: workerData })
  // The library's types leave out the size, which is known before the picture is decoded.
  const size = picture as typeof picture & Record<"width" | "height", number>
  // The thread then ends without a message, which the caller reports as an unreadable picture.
  if (size.width * size.height > LIMITS.picturePixels) return
  const { width, height, data } = await picture.decode()
  parentPort?.postMessage({ width, height, data }, [data.buffer as ArrayBuffer])
}

void decodeFirstPicture()
