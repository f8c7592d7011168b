import fs from "node:fs"
import { SetupError } from "../../platform/errors"
import { readTextFile } from "../../platform/files/text"
import { dataPath } from "../../platform/settings/data-dir"
import { settings } from "../../platform/settings/settings"
import type { CustomFieldDeclarations } from "../../types/custom-fields"
import { parseDeclarations } from "./declarations"

const IN_DATA_DIR = "custom-fields.json"

let current: CustomFieldDeclarations | undefined

function read(): CustomFieldDeclarations {
  const file = settings().customFieldsFile ?? dataPath(IN_DATA_DIR)
  if (!settings().customFieldsFile && !fs.existsSync(file)) return parseDeclarations({})
  try {
    return parseDeclarations(JSON.parse(readTextFile(file)))
  } catch (error) {
    throw new SetupError(
      `The custom fields in ${file} cannot be used. ${(error as Error).message}.`,
    )
  }
}

export const customFields = (): CustomFieldDeclarations => (current ??= read())

/** Takes the demo's declarations, unless the operator has some. Returns whether it did. */
export function adoptCustomFields(file: string): boolean {
  if (settings().customFieldsFile || fs.existsSync(dataPath(IN_DATA_DIR))) return false
  fs.copyFileSync(file, dataPath(IN_DATA_DIR))
  current = undefined
  return true
}
