// This file makes the columns in index.d.ts visible to any code that imports the package's types.
export type {} from "../../index"
