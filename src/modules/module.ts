import type { Request, RequestHandler, Response } from "express"
import type { ZodTypeAny } from "zod"
import type { RoutePolicy, RouteTable } from "../access/routes/policy"
import type { TableRule } from "../access/table-rules"
import type { Context } from "../platform/context"
import type { Handlers } from "../platform/hook"
import type { Translations } from "../platform/language/catalogue"
import type { Composer } from "../platform/letters"
import type { JobHandler } from "../platform/outbox/job-type"
import type { coreHooks } from "../services/support/hooks"
import type { Page } from "../types/dashboard"
import type { OverviewPart, OverviewRequest } from "../types/overview"

/** A scheduled job. It runs as the system, and in only one process each time that it is due. */
export interface Job {
  name: string
  /** A cron expression in UTC, with five fields, or six with the seconds first. */
  schedule: string
  run(context: Context): Promise<unknown>
}

/**
 * A loop that runs as the system in every worker. Work that has a cause belongs in the outbox
 * instead.
 */
export interface Queue {
  /** Returns true to be called again at once. */
  workNext(context: Context): Promise<boolean | void>
  /** How long to wait before the next call, in milliseconds. */
  restMs?: number
}

/** A command of `markethall`. It runs as the system, on a marketplace that is loaded and not listening. */
export interface Command {
  description: string
  /** The description of each option by its flags, such as `"--since <day>"`. */
  options?: Record<string, string>
  /** If it throws, the command prints the error and exits with 1. */
  run(input: CommandInput, context: Context): unknown
}

export interface CommandInput {
  args: string[]
  /** The options' values, by their names in camel case. */
  options: Record<string, string | boolean | undefined>
}

/**
 * Returns what it found, or throws an error that says what is wrong and what to do. The database
 * may be down while it runs.
 */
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
  /** URLs by their labels. */
  links?: Record<string, string>
}

/**
 * What a module or a project declares about itself. Its services, models and routes are not
 * declared, but found in its folders.
 */
export interface Declarations<Hooks = object> {
  routes?: RouteTable | RoutePolicy[]
  tables?: Record<string, TableRule>
  /** The relations that shoppers may `expand`, by the entity's name. */
  shopperRelations?: Record<string, string[]>
  /** The dashboard's pages, by path. */
  pages?: Record<string, Page>
  /** The types of batch job that staff may start. */
  batchJobs?: Record<string, "staff" | "super-admin">
  hooks?: Handlers<typeof coreHooks & Hooks>
  /** The composer of the mail about each event, by the event's name. */
  mail?: Record<string, Composer>
  /** Messages that add a language or change one, by locale and then by the message's full key. */
  messages?: Translations
  jobs?: Job[]
  /** The handlers of outbox jobs. They run as the system. */
  outbox?: JobHandler[]
  /**
   * Commands by their name and arguments, such as `"greet <name>"`. A later command replaces an
   * earlier one of the same name.
   */
  commands?: Record<string, Command>
  /** The checks of `markethall doctor`, by the name of the thing that is checked. */
  doctor?: Record<string, DoctorCheck>
  /** Adds to the dashboard's overview. It runs as the user who is viewing the overview. */
  overview?(request: OverviewRequest, context: Context): OverviewPart | Promise<OverviewPart>
  /**
   * The ids of the payment providers that a loader registers. Providers in the `services` folder
   * need no declaration.
   */
  paymentProviders?: string[]
  /** Each class adds fields to Medusa's validator of the same name. */
  validators?: (new () => object)[]
  /**
   * Called before the database is migrated and the marketplace is loaded. Throw to stop the start.
   */
  checkSettings?(): void
  /** Called once everything has been loaded. */
  loaded?(context: Context): void
  /**
   * Called before a server listens, in one process at a time. `isFirstTrial` is true outside
   * production on a new embedded database, until one start has reached this point.
   */
  starting?(start: { isFirstTrial: boolean }, context: Context): Promise<BannerLines | void>
}

/** The keys that modules add to `defineConfig`. A module that has `configKeys` adds their types here. */
export interface ModuleConfig {}

/**
 * A module's declarations, with the fields that only code inside the package may use. `Hooks` are
 * the hooks of the modules that it uses.
 */
export interface Module<Hooks = object> extends Declarations<Hooks> {
  folder: string
  /**
   * The modules whose code, services and tables this module may use. They are loaded first, so that
   * its services can extend theirs.
   */
  uses: Module[]
  /** The keys that the module adds to `defineConfig`, each with the schema of its value. */
  configKeys?: Record<string, ZodTypeAny>
  /** Replacements for Medusa's route handlers, by the handler's file in Medusa's `api/routes`. */
  routeHandlers?: Record<string, (req: Request, res: Response) => Promise<void>>
  queues?: Queue[]
  /** Makes a handler that runs before Medusa's middlewares, except below `/admin` and `/store`. The request has no session and no scope yet. */
  earlyHandler?(context: Context): RequestHandler
}
