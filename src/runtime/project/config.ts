import { createRequire } from "node:module"
import path from "node:path"
import type { ConfigModule } from "@medusajs/medusa"
import { z } from "zod"
import { ACCESSES, type RouteTable } from "../../access/routes/policy"
import { TABLE_RULES } from "../../access/table-rules"
import type { AllHooks } from "../../modules/all-hooks"
import type { Declarations, ModuleConfig } from "../../modules/module"
import { SetupError } from "../../platform/errors"
import { canonicalLocale } from "../../platform/language/locales"
import { PACKAGE_ROOT } from "../../platform/settings/paths"
import { findModules } from "../extensions/modules"
import { FEATURE_FLAGS } from "../feature-flags"
import { medusaModules, projectConfig } from "../medusa-config"

/** A package's name, alone or with its options. */
export type Plugin = string | { resolve: string; options?: Record<string, unknown> }

export interface Config extends Declarations<AllHooks>, ModuleConfig {
  plugins?: Plugin[]
  routes?: RouteTable
}

const oneOf = (values: readonly string[]): z.ZodTypeAny =>
  z.any().refine((value) => values.includes(value), `must be one of "${values.join('", "')}"`)

const callable = z.any().refine((value) => typeof value === "function", "must be a function")

const ROUTE = /^((GET|POST|PUT|PATCH|DELETE) )+(\/(:\w+|[\w.~@-]+))+(\/\*)?\/?$/

const routes = z
  .record(
    z.string().regex(ROUTE, `must be methods and a path, such as "GET POST /admin/posts/:id"`),
    z.preprocess(
      (rule) => (typeof rule === "string" ? { access: rule } : rule),
      z.object({ access: oneOf(ACCESSES) }).passthrough(),
    ),
  )
  .superRefine((table, context) => {
    for (const [line, { access }] of Object.entries(table)) {
      const isStorefront = / \/store(\/|$)/i.test(line)
      if (access === "anyone" || isStorefront === (access === "customer")) continue
      const message = isStorefront
        ? `is for shoppers, so it must be "anyone" or "customer"`
        : `must be below /store to be for a "customer"`
      context.addIssue({ code: "custom", path: [line], message })
    }
  })

const table = z
  .any()
  .refine(
    (rule) => TABLE_RULES.includes(rule) || z.record(z.string()).safeParse(rule?.childOf).success,
    `must be one of "${TABLE_RULES.join('", "')}", or { childOf: { <column>: "<table>" } }`,
  )

const plugin = z.union([z.string(), z.object({ resolve: z.string() })], {
  errorMap: () => ({ message: "must be a package's name, or { resolve, options }" }),
})

const commands = z.record(
  z
    .string()
    .regex(
      /^\w[\w:-]*( [<[]\S+[>\]])*$/,
      `must be a name and its arguments, such as "greet <name>"`,
    ),
  z.object({ description: z.string(), options: z.record(z.string()).optional(), run: callable }),
)

const KEYS = {
  plugins: z.array(plugin),
  routes,
  tables: z.record(table),
  shopperRelations: z.record(z.array(z.string())),
  pages: z.record(
    z.string().startsWith("/a/", "must start with /a/"),
    oneOf(["staff", "store-admin", "super-admin"]),
  ),
  batchJobs: z.record(oneOf(["staff", "super-admin"])),
  hooks: z.record(callable),
  mail: z.record(callable),
  messages: z.record(
    z
      .string()
      .refine((key) => canonicalLocale(key) === key, `must be a locale such as "it" or "pt-BR"`),
    z.record(z.string()),
  ),
  jobs: z.array(z.object({ name: z.string(), schedule: z.string(), run: callable })),
  outbox: z.array(
    z
      .any()
      .refine(
        (handler) => typeof handler?.name === "string" && typeof handler.handle === "function",
        "must be made by a JobType's handledBy",
      ),
  ),
  commands,
  doctor: z.record(callable),
  overview: callable,
  paymentProviders: z.array(z.string()),
  validators: z.array(callable),
  checkSettings: callable,
  loaded: callable,
  starting: callable,
} satisfies Record<keyof Declarations | "plugins", z.ZodTypeAny>

function assertValid(config: Config): void {
  const ofModules = findModules().map(({ configKeys }) => configKeys)
  const schema = z.object(Object.assign({ ...KEYS }, ...ofModules)).partial()
  const known = Object.keys(schema.shape)
  const unknown = Object.keys(Object(config)).find((key) => !known.includes(key))
  if (unknown) {
    throw new SetupError(
      `defineConfig takes ${known.join(", ")}, and no ${unknown}. Settings come from the environment or .env.`,
    )
  }
  const [issue] = schema.safeParse(config).error?.issues ?? []
  if (issue) throw new SetupError(`In defineConfig, ${issue.path.join(" > ")} ${issue.message}.`)
}

const MEDUSAS_COMMAND = /@medusajs.medusa(-cli)?.cli\.js$/

const given = new WeakMap<object, Config>()

/**
 * Builds the export of a project's `medusa-config.js`. The result has the keys that Medusa and its
 * plugins expect, which are computed from the settings when they are read.
 */
export function defineConfig(config: Config = {}): ConfigModule {
  if (MEDUSAS_COMMAND.test(require.main?.filename ?? "")) {
    createRequire(__filename)(path.join(PACKAGE_ROOT, "bin", "medusa.js"))
  }
  assertValid(config)
  const made: ConfigModule = {
    plugins: (config.plugins ?? []) as ConfigModule["plugins"],
    featureFlags: FEATURE_FLAGS,
    get projectConfig() {
      return projectConfig()
    },
    get modules() {
      return medusaModules()
    },
  }
  given.set(made, config)
  return made
}

/**
 * Returns the config that was passed to `defineConfig`, or undefined if `exported` did not come
 * from `defineConfig`.
 */
export const configIn = (exported: unknown): Config | undefined => given.get(Object(exported))
