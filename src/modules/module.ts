import type { Request, Response } from "express"
import type { ZodTypeAny } from "zod"
import type { RoutePolicy, RouteTable } from "../access/routes/policy"
import type { TableRule } from "../access/table-rules"
import type { Context } from "../platform/context"
import type { Handlers } from "../platform/hook"
import type { Composer } from "../platform/letters"
import type { JobHandler } from "../platform/outbox/job-type"
import type { coreHooks } from "../services/support/hooks"
import type { Page } from "../types/dashboard"
import type { OverviewPart, OverviewRequest } from "../types/overview"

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

/** A command of `markethall`. It runs as the system, on a marketplace that is loaded and not listening. */
export interface Command {
  description: string
  /** What each is for, by its flags: `"--since <day>"`. */
  options?: Record<string, string>
  /** If it throws, the command prints the error and exits with 1. */
  run(input: CommandInput, context: Context): unknown
}

export interface CommandInput {
  args: string[]
  /** By their names in camel case. */
  options: Record<string, string | boolean | undefined>
}

/** Says what it found, or throws what is wrong and what to do. The database may be down. */
export type DoctorCheck = () => string | Promise<string>

export interface StaffLogin {
  storeId: string
  storeName: string
  email: string
  password: string
}

/** What `start` prints beside the dashboard's address and the super-admin. */
export interface BannerLines {
  logins?: StaffLogin[]
  /** Addresses, by their labels. */
  links?: Record<string, string>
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
  /** By name, with any arguments: `"greet <name>"`. Of two with one name, the later is kept. */
  commands?: Record<string, Command>
  /** The checks of `markethall doctor`, by the name of what each checks. */
  doctor?: Record<string, DoctorCheck>
  /** Adds to the dashboard's overview. It runs as whoever is looking. */
  overview?(request: OverviewRequest, context: Context): OverviewPart | Promise<OverviewPart>
  /** The ids of the payment providers that a loader registers. Those in `services` are found. */
  paymentProviders?: string[]
  /** Each adds fields to Medusa's validator of its name. */
  validators?: (new () => object)[]
  /** Called before the database is migrated and the marketplace loaded. Throw to stop that. */
  checkSettings?(): void
  /** Called once everything has been loaded. */
  loaded?(context: Context): void
  /**
   * Called before a server listens, in one process at a time. `isFirstTrial` is set until the first
   * start on a new embedded database, outside production, has come this far.
   */
  starting?(start: { isFirstTrial: boolean }, context: Context): Promise<BannerLines | void>
}

/** The keys that modules add to `defineConfig`. A module that has `configKeys` adds their types here. */
export interface ModuleConfig {}

/** Declarations, and what only code inside the package can say. `Hooks` are those of the modules that it uses. */
export interface Module<Hooks = object> extends Declarations<Hooks> {
  folder: string
  /** The modules whose code, services and tables it may use. They are loaded before it, so its services can extend theirs. */
  uses: Module[]
  /** The keys of `defineConfig` that are its own, each with the shape of its value. */
  configKeys?: Record<string, ZodTypeAny>
  /** Each takes the place of the handler in that file of Medusa's `api/routes`. */
  routeHandlers?: Record<string, (req: Request, res: Response) => Promise<void>>
  queues?: Queue[]
}
