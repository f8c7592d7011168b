// `Rows` and `Facts` take objects whose keys are labels. Two labels may have the same translation, and
// the second would then replace the first. `labelKey` gives each label a key of its own.
const SEPARATOR = "\0"

let count = 0

export const labelKey = (label: string): string => `${label}${SEPARATOR}${count++}`

/** The label of a key. A project's pages may use plain labels as keys. */
export const labelOfKey = (key: string): string => key.split(SEPARATOR)[0]
