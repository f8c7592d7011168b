import { AsyncLocalStorage } from "node:async_hooks"

// All contexts share one AsyncLocalStorage, because Node copies every storage to each new promise.
const storage = new AsyncLocalStorage<unknown[]>()
let nextIndex = 0

/** A value that follows the asynchronous call chain, as with `AsyncLocalStorage`. */
export class AsyncContext<T> {
  private readonly index = nextIndex++

  get(): T | undefined {
    return storage.getStore()?.[this.index] as T | undefined
  }

  run<Result>(value: T | undefined, work: () => Result): Result {
    const values = [...(storage.getStore() ?? [])]
    values[this.index] = value
    return storage.run(values, work)
  }
}
