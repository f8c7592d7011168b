import { SetupError } from "../errors"
import { grouped } from "../grouped"
import type { JobHandler } from "./job-type"

/** The types of job that one loop of a worker runs, in the order in which they are due. */
export interface JobQueue {
  name: string
  types: string[]
  batchSize: number
}

const handlers = new Map<string, JobHandler>()

export function declareJobHandlers(declared: JobHandler[]): void {
  for (const handler of declared) {
    if (handlers.has(handler.name))
      throw new SetupError(`Jobs of the type ${handler.name} have a handler already.`)
    handlers.set(handler.name, handler)
  }
}

/** A job whose type has no handler waits, as when its module is switched off. */
export const handlerOf = (type: string): JobHandler | undefined => handlers.get(type)

export function jobQueues(): JobQueue[] {
  const queues = grouped([...handlers.values()], ({ name }) => name.split(".")[0])
  return [...queues].map(([name, members]) => ({
    name,
    types: members.map((handler) => handler.name),
    batchSize: Math.min(...members.map(({ options }) => options.batchSize ?? 1)),
  }))
}
