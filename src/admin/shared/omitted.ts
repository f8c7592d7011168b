/** The fields of a record that its answer has left out for their size. A form must not save them as empty. */
export const omittedOf = (record?: object | null): string[] => Object(record).omitted_fields ?? []

/** Whether the answer has left out any field of a record, or of its parts at any depth. */
export const hasOmissions = (value: unknown): boolean =>
  typeof value === "object" &&
  value !== null &&
  (omittedOf(value).length > 0 || Object.values(value).some(hasOmissions))
