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

/** Everything that is wrong with a file, at once. A batch job that fails with it lists each fault. */
export class FaultList extends Error {
  constructor(readonly faults: string[]) {
    super(faults[0])
  }
}
