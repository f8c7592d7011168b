// Whoever imports the package's types gets the columns that index.d.ts declares.
export type {} from "../../index"
