/**
 * A configuration problem that the operator can fix. The command prints the message without a stack
 * trace.
 */
export class SetupError extends Error {}

/**
 * Returns a `catch` handler that rethrows an error as a `SetupError` with advice for the operator.
 * An error that is already a `SetupError` is rethrown unchanged.
 */
export const rethrowWithAdvice =
  (advice: string) =>
  (error: Error): never => {
    throw error instanceof SetupError
      ? error
      : new SetupError(`${error.message.replace(/\.$/, "")}. ${advice}`)
  }

/**
 * An error that carries every problem found in a file. A batch job that fails with this error lists
 * each problem.
 */
export class FaultList extends Error {
  constructor(readonly faults: string[]) {
    super(faults[0])
  }
}
