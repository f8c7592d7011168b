import type { Readable } from "node:stream"

export interface Stored {
  size: number
}

/** Where the files' bytes are, by keys that `parseKey` accepts. It checks no rights. */
export interface Storage {
  write(key: string, content: Readable): Promise<void>
  /** Undefined if there is no such file. */
  stat(key: string): Promise<Stored | undefined>
  read(key: string): Promise<Readable>
  remove(key: string): Promise<void>
  keys(): AsyncIterable<string>
}
