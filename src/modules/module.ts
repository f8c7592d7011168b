import type { Request, Response } from "express"
import type { RoutePolicy, RouteTable } from "../access/routes/policy"
import type { TableRule } from "../access/table-rules"
import type { Context } from "../platform/context"
import type { Handlers } from "../platform/hook"
import type { Composer } from "../platform/letters"
import type { JobHandler } from "../platform/outbox/job-type"
import type { coreHooks } from "../services/support/hooks"
import type { Page } from "../types/dashboard"

/** Runs as the system, in one process at each of its times. */
export interface Job {
  name: string
  /** Cron fields, in UTC: five, or six with the seconds first. */
  schedule: string
  run(context: Context): Promise<unknown>
}

/** Runs as the system in every worker, over and over. Work that has a cause belongs in the outbox. */
export interface Queue {
  /** Returns true to be called again at once. */
  workNext(context: Context): Promise<boolean | void>
  restMs?: number
}

/** What a module or a project says about itself. Its services, models and routes are found in its folders. */
export interface Declarations<Hooks = object> {
  routes?: RouteTable | RoutePolicy[]
  tables?: Record<string, TableRule>
  /** The relations that shoppers may `expand`, by the entity's name. */
  shopperRelations?: Record<string, string[]>
  /** The dashboard's, by path. */
  pages?: Record<string, Page>
  /** The types of batch job that staff may start. */
  batchJobs?: Record<string, "staff" | "super-admin">
  hooks?: Handlers<typeof coreHooks & Hooks>
  /** Who is told what, by event. */
  mail?: Record<string, Composer>
  jobs?: Job[]
  /** The handlers of its types of job. They run as the system. */
  outbox?: JobHandler[]
}

/** `Hooks` are those of other modules that it joins. */
export interface Module<Hooks = object> extends Declarations<Hooks> {
  folder: string
  /** The modules that it may import. They are loaded before it, so its services can extend theirs. */
  uses: Module[]
  /** The hooks that it runs, by name. */
  offers?: object
  /** Each adds fields to Medusa's validator of its name. */
  validators?: (new () => object)[]
  /** Each takes the place of the handler in that file of Medusa's `api/routes`. */
  routeHandlers?: Record<string, (req: Request, res: Response) => Promise<void>>
  queues?: Queue[]
  /** Called once everything has been loaded, a project too. */
  loaded?(context: Context): void
}
