export type Values = Record<string, string>

/**
 * The fields that the user changed in a form. Only these are sent, because the record may have changed since
 * the form was opened.
 */
export interface Edits {
  /** The new values by field name. A changed group of checkboxes has its last checked value, or "". */
  values: Partial<Values>
  /** The value that each changed text field had before. */
  before: Partial<Values>
}

/** `touched` maps each changed control to its value before the first change, or to undefined for a checkbox. */
export function editsIn(form: FormData, touched: Map<string, string | undefined>): Edits {
  const now = [...touched].map(([name, before]) => ({
    name,
    before,
    value: form.getAll(name).at(-1) ?? "",
  }))
  const changed = now.filter(({ before, value }) => typeof value === "string" && value !== before)
  return {
    values: Object.fromEntries(changed.map(({ name, value }) => [name, String(value)])),
    before: Object.fromEntries(changed.map(({ name, before }) => [name, before])),
  }
}

/** Picks the changed fields among `names`. A field that was emptied becomes null. */
export const changedOf = <T = string>(
  { values }: Edits,
  names: string[],
  read: (text: string) => T = (text) => text as T,
): Record<string, T | null> =>
  Object.fromEntries(
    names.flatMap((name) =>
      name in values ? [[name, values[name] ? read(values[name]) : null]] : [],
    ),
  )
