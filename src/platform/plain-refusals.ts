// Plain-text refusals for projects. Their `reason` equals their `type`. Markethall's own code uses
// `defineRefusals`.
import { KINDS, Refusal } from "./refusals"

const plain = (kind: keyof typeof KINDS, message: string, code?: string): Refusal =>
  new Refusal({ ...KINDS[kind], code }, message, KINDS[kind].type)

/** The request is malformed: 400. */
export const invalid = (message: string): Refusal => plain("invalid", message)

/** The request is well formed, but the state of its record rules it out: 400. */
export const notAllowed = (message: string, code?: string): Refusal =>
  plain("notAllowed", message, code)

/** The caller lacks the right: 403. */
export const forbidden = (message: string): Refusal => plain("forbidden", message)

/** The record has changed since the caller read it: 409. */
export const conflict = (message: string): Refusal => plain("conflict", message)

/**
 * The record does not exist, or belongs to another store and must look as if it did not exist: 404.
 */
export const notFound = (kind: string, id: string): Refusal =>
  plain("notFound", `${kind} with id ${id} was not found`)
