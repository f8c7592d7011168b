import { AsyncLocalStorage } from "node:async_hooks"

// One storage for all, since Node copies each storage to every promise that is made.
const storage = new AsyncLocalStorage<unknown[]>()
let count = 0

/** A value that follows the call chain. */
export class AsyncContext<T> {
  private readonly place = count++

  get(): T | undefined {
    return storage.getStore()?.[this.place] as T | undefined
  }

  run<Result>(value: T | undefined, work: () => Result): Result {
    const values = [...(storage.getStore() ?? [])]
    values[this.place] = value
    return storage.run(values, work)
  }
}
