import { randomBytes } from "node:crypto"
import path from "node:path"
import { toHandle } from "../text/handles"

export type Visibility = "public" | "private"

/** The owner of the files that super-admins upload. */
export const MARKETPLACE = "marketplace"

export interface FileKey {
  visibility: Visibility
  /** A store's id, or MARKETPLACE. */
  owner: string
  name: string
}

// No part of a key can contain a slash or start with a dot, which prevents path traversal.
const KEY = /^(public|private)\/([\w-]{1,100})\/([a-z0-9][a-z0-9-]{0,120}(?:\.[a-z0-9]{1,10})?)$/

export function parseKey(key: string): FileKey | null {
  const [, visibility, owner, name] = KEY.exec(key) ?? []
  return name ? { visibility: visibility as Visibility, owner, name } : null
}

/** Makes a key that cannot be guessed, and that still shows the file's original name. */
export function newKey(visibility: Visibility, owner: string, fileName: string): string {
  const { name, ext } = path.posix.parse(fileName.replaceAll("\\", "/"))
  const extension = /^\.[a-z0-9]{1,10}$/i.test(ext) ? ext.toLowerCase() : ""
  const unique = randomBytes(12).toString("hex")
  return `${visibility}/${owner}/${toHandle(name, "file")}-${unique}${extension}`
}
