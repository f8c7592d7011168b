/** The fields of a record that the API omitted because of their size. A form must not save them as empty. */
export const omittedOf = (record?: object | null): string[] => Object(record).omitted_fields ?? []

/** Whether the API omitted any field of a record, or of a record nested in it. */
export const hasOmissions = (value: unknown): boolean =>
  typeof value === "object" &&
  value !== null &&
  (omittedOf(value).length > 0 || Object.values(value).some(hasOmissions))
