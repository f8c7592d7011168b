import fs from "node:fs"
import path from "node:path"
import { pipeline } from "node:stream/promises"
import type { Storage } from "./storage"

export function diskStorage(folder: string): Storage {
  const pathOf = (key: string): string => path.join(folder, key)
  return {
    async write(key, content) {
      fs.mkdirSync(path.dirname(pathOf(key)), { recursive: true })
      await pipeline(content, fs.createWriteStream(pathOf(key)))
    },
    stat: async (key) => fs.statSync(pathOf(key), { throwIfNoEntry: false }),
    read: async (key) => fs.createReadStream(pathOf(key)),
    remove: (key) => fs.promises.rm(pathOf(key), { force: true }),
    async *keys() {
      const names = fs.existsSync(folder)
        ? fs.readdirSync(folder, { recursive: true, encoding: "utf8" })
        : []
      yield* names.filter((name) => fs.statSync(pathOf(name), { throwIfNoEntry: false })?.isFile())
    },
  }
}
