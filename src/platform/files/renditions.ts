import { createHash } from "node:crypto"
import fs from "node:fs/promises"
import { buffer } from "node:stream/consumers"
import { dataPath } from "../settings/data-dir"
import { storage } from "./current"
import { resize, WIDTHS } from "./pictures"

const inFlight = new Map<string, Promise<Buffer>>()

const fileOf = (key: string, width: number): string =>
  dataPath("pictures", `${createHash("sha256").update(key).digest("hex")}-${width}.webp`)

async function make(key: string, width: number, file: string): Promise<Buffer> {
  const content =
    (await resize(async () => buffer(await storage().read(key)), width)) ?? Buffer.alloc(0)
  const tempFile = `${file}.${process.pid}`
  await fs.mkdir(dataPath("pictures"), { recursive: true })
  await fs.writeFile(tempFile, content)
  await fs.rename(tempFile, file)
  return content
}

/**
 * Returns a stored picture resized to a width. The result is cached on disk, and is empty if the
 * file is not a picture.
 */
export function renditionOf(key: string, width: number): Promise<Buffer> {
  const file = fileOf(key, width)
  const content =
    inFlight.get(file) ??
    fs
      .readFile(file)
      .catch(() => make(key, width, file))
      .finally(() => inFlight.delete(file))
  inFlight.set(file, content)
  return content
}

export async function removeRenditions(key: string): Promise<void> {
  await Promise.all(WIDTHS.map((width) => fs.rm(fileOf(key, width), { force: true })))
}
