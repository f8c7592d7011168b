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

/** The operator's custom field declarations, which are read from their file on first use. */
export const customFields = (): CustomFieldDeclarations => (current ??= read())

/**
 * Copies the demo's declarations to the data folder, unless the operator already has declarations.
 * Returns whether it copied them.
 */
export function adoptCustomFields(file: string): boolean {
  if (settings().customFieldsFile || fs.existsSync(dataPath(IN_DATA_DIR))) return false
  fs.copyFileSync(file, dataPath(IN_DATA_DIR))
  current = undefined
  return true
}
