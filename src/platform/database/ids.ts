import { generateEntityId } from "@medusajs/medusa"

export const newId = (prefix: string): string => generateEntityId(undefined, prefix)
