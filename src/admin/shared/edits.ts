export type Values = Record<string, string>

/** What the user has changed in a form. A record may have moved on since it was shown, so nothing else is sent. */
export interface Edits {
  /** By name. A group of boxes that has been touched is here with its last value, or an empty one. */
  values: Partial<Values>
  /** What each of those text fields showed. */
  before: Partial<Values>
}

/** `touched` has what each control showed before its first change, if it is a text field. */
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

/** Those of these fields that have changed, an empty one as null. */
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
