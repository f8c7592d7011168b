import { MedusaError } from "medusa-core-utils"

/** A fault in the set-up that the operator can mend. The command prints its message alone. */
export class SetupError extends Error {}

/** For a `catch`: adds what the operator can do to an error that does not say so yet. */
export const advising =
  (advice: string) =>
  (error: Error): never => {
    throw error instanceof SetupError
      ? error
      : new SetupError(`${error.message.replace(/\.$/, "")}. ${advice}`)
  }

/** A `MedusaError` with an HTTP status that Medusa has no error type for. */
export type Refusal = MedusaError & { status: number }

export const refusal = (status: number, type: string, message: string): Refusal =>
  Object.assign(new MedusaError(type, message), { status, isRefusal: true })

export const isRefusal = (error: object): error is Refusal => "isRefusal" in error

export const invalid = (message: string): MedusaError =>
  new MedusaError(MedusaError.Types.INVALID_DATA, message)

/** The request is well formed, but the state of its record rules it out: 400. */
export const notAllowed = (message: string, code?: string): MedusaError =>
  new MedusaError(MedusaError.Types.NOT_ALLOWED, message, code)

export const unauthorized = (message: string): MedusaError =>
  new MedusaError(MedusaError.Types.UNAUTHORIZED, message)

export const forbidden = (message: string): Refusal =>
  refusal(403, MedusaError.Types.NOT_ALLOWED, message)

export const tooMany = (message: string): Refusal => refusal(429, "too_many_requests", message)

/** The record has changed since the caller looked at it. */
export const conflict = (message: string): Refusal =>
  refusal(409, MedusaError.Types.CONFLICT, message)

/** Also the answer for another store's record, which must look as if it did not exist. */
export const notFound = (kind: string, id: string): MedusaError =>
  new MedusaError(MedusaError.Types.NOT_FOUND, `${kind} with id ${id} was not found`)

export const duplicate = (message: string): MedusaError =>
  new MedusaError(MedusaError.Types.DUPLICATE_ERROR, message)

/** Everything that is wrong with a file, at once. */
export type FaultList = MedusaError & { faults: string[] }

export const faultList = (faults: string[]): FaultList =>
  Object.assign(invalid(faults[0]), { faults })

export const isFaultList = (error: object): error is FaultList => "faults" in error
