import { createHash } from "node:crypto"
import fs from "node:fs/promises"
import { buffer } from "node:stream/consumers"
import { dataPath } from "../settings/data-dir"
import { storage } from "./current"
import { resize, WIDTHS } from "./pictures"

const underWay = new Map<string, Promise<Buffer>>()

const fileOf = (key: string, width: number): string =>
  dataPath("pictures", `${createHash("sha256").update(key).digest("hex")}-${width}.webp`)

async function make(key: string, width: number, file: string): Promise<Buffer> {
  const content =
    (await resize(async () => buffer(await storage().read(key)), width)) ?? Buffer.alloc(0)
  const draft = `${file}.${process.pid}`
  await fs.mkdir(dataPath("pictures"), { recursive: true })
  await fs.writeFile(draft, content)
  await fs.rename(draft, file)
  return content
}

/** A stored picture in one of the widths. It is made once, and is empty for a file that is no picture. */
export function renditionOf(key: string, width: number): Promise<Buffer> {
  const file = fileOf(key, width)
  const content =
    underWay.get(file) ??
    fs
      .readFile(file)
      .catch(() => make(key, width, file))
      .finally(() => underWay.delete(file))
  underWay.set(file, content)
  return content
}

export async function removeRenditions(key: string): Promise<void> {
  await Promise.all(WIDTHS.map((width) => fs.rm(fileOf(key, width), { force: true })))
}
