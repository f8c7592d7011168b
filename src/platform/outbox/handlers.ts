import { SetupError } from "../errors"
import { grouped } from "../grouped"
import type { JobHandler } from "./job-type"

/**
 * The job types that one worker loop runs. The loop takes their jobs in the order of their due
 * times.
 */
export interface JobQueue {
  name: string
  types: string[]
  batchSize: number
  findsRowsByKey: boolean
}

const handlers = new Map<string, JobHandler>()

export function declareJobHandlers(declared: JobHandler[]): void {
  for (const handler of declared) {
    if (handlers.has(handler.name))
      throw new SetupError(`Jobs of the type ${handler.name} have a handler already.`)
    handlers.set(handler.name, handler)
  }
}

/**
 * Returns undefined if the type has no handler, as when its module is turned off. Jobs of that type
 * wait.
 */
export const handlerOf = (type: string): JobHandler | undefined => handlers.get(type)

export function jobQueues(): JobQueue[] {
  const queues = grouped([...handlers.values()], ({ name }) => name.split(".")[0])
  return [...queues].map(([name, members]) => ({
    name,
    types: members.map((handler) => handler.name),
    batchSize: Math.min(...members.map(({ options }) => options.batchSize ?? 1)),
    findsRowsByKey: members.every(({ options }) => options.findsRowsByKey),
  }))
}
