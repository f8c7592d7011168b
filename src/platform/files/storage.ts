import type { Readable } from "node:stream"

export interface Stored {
  size: number
}

/**
 * Stores the bytes of files, under keys that `parseKey` accepts. A storage does not check
 * permissions.
 */
export interface Storage {
  write(key: string, content: Readable): Promise<void>
  /** Returns undefined if the file does not exist. */
  stat(key: string): Promise<Stored | undefined>
  read(key: string): Promise<Readable>
  remove(key: string): Promise<void>
  keys(): AsyncIterable<string>
}
