import path from "node:path"
import dotenv from "dotenv"
import { z } from "zod"
import { SetupError } from "../errors"
import { LIMITS } from "./limits"

const wholeNumber = (min: number, max: number): z.ZodType<number, z.ZodTypeDef, string> =>
  z
    .string()
    .refine(
      (text) => /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max,
      `must be a whole number from ${min} to ${max}`,
    )
    .transform(Number)

const oneOf = <const T extends [string, ...string[]]>(...values: T): z.ZodEnum<T> =>
  z.enum(values, { message: `must be one of ${values.join(", ")}` })

const hasScheme = (text: string, schemes: RegExp): boolean =>
  schemes.test(text) && URL.canParse(text)

const webAddress = z
  .string()
  .refine((text) => hasScheme(text, /^https?:\/\//), "must be an http:// or https:// address")
  .transform((text) => text.replace(/\/+$/, ""))

const secret = z.string().min(16, "must have 16 characters or more")

const environmentSchema = z.object({
  NODE_ENV: z.string().optional(),
  PORT: wholeNumber(1, 65535).default("9000"),
  HOST: z.string().optional(),
  PUBLIC_URL: webAddress.optional(),
  STOREFRONT_URL: webAddress.default("http://localhost:8000"),
  STORE_CORS: z.string().optional(),
  ADMIN_CORS: z.string().optional(),
  TRUST_PROXY: wholeNumber(0, 10).default("0"),
  DATA_DIR: z.string().default(".markethall"),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must look like postgres://user:password@host:5432/database")
    .optional(),
  DATABASE_POOL_SIZE: wholeNumber(2, 1000).default("10"),
  JWT_SECRET: secret.optional(),
  COOKIE_SECRET: secret.optional(),
  ADMIN_EMAIL: z.string().email("must be an email address").default("admin@example.com"),
  ADMIN_PASSWORD: z
    .string()
    .min(LIMITS.minPasswordLength, `must have ${LIMITS.minPasswordLength} characters or more`)
    .optional(),
  DEMO_DATA: oneOf("true", "false").optional(),
  RATE_LIMITS: oneOf("on", "off").default("on"),
  LOG_LEVEL: oneOf("error", "warn", "info", "debug").default("warn"),
  MEDUSA_ADMIN_ONBOARDING_TYPE: oneOf("default", "nextjs").default("default"),
})

export interface Settings {
  production: boolean
  port: number
  host: string
  publicUrl: string
  storefrontUrl: string
  storeCors: string
  adminCors: string
  trustedProxies: number
  dataDir: string
  /** Unset for the embedded database. */
  databaseUrl?: string
  databasePoolSize: number
  jwtSecret?: string
  cookieSecret?: string
  adminEmail: string
  adminPassword?: string
  /** Unset leaves it to the first start: the demo goes into a new embedded database only. */
  demoData?: boolean
  rateLimits: boolean
  logLevel: string
  onboardingType: "default" | "nextjs"
}

export function parseSettings(environment: NodeJS.ProcessEnv): Settings {
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value))
  const parsed = environmentSchema.safeParse(given)
  if (!parsed.success) {
    const [issue] = parsed.error.issues
    throw new SetupError(`The setting ${issue.path[0]} ${issue.message}.`)
  }

  const env = parsed.data
  const production = ["production", "prod", "staging"].includes(env.NODE_ENV ?? "")
  const missing = (["JWT_SECRET", "COOKIE_SECRET"] as const).filter((name) => !env[name])
  if (production && missing.length) {
    throw new SetupError(`In production, set ${missing.join(" and ")} to a long random text.`)
  }

  return {
    production,
    port: env.PORT,
    host: env.HOST ?? (production ? "0.0.0.0" : "127.0.0.1"),
    publicUrl: env.PUBLIC_URL ?? `http://localhost:${env.PORT}`,
    storefrontUrl: env.STOREFRONT_URL,
    storeCors: env.STORE_CORS ?? new URL(env.STOREFRONT_URL).origin,
    adminCors: env.ADMIN_CORS ?? (production ? "" : "http://localhost:7000,http://localhost:7001"),
    trustedProxies: env.TRUST_PROXY,
    dataDir: path.resolve(env.DATA_DIR),
    databaseUrl: env.DATABASE_URL,
    databasePoolSize: env.DATABASE_POOL_SIZE,
    jwtSecret: env.JWT_SECRET,
    cookieSecret: env.COOKIE_SECRET,
    adminEmail: env.ADMIN_EMAIL.toLowerCase(),
    adminPassword: env.ADMIN_PASSWORD,
    demoData: env.DEMO_DATA && env.DEMO_DATA === "true",
    rateLimits: env.RATE_LIMITS === "on",
    logLevel: env.LOG_LEVEL,
    onboardingType: env.MEDUSA_ADMIN_ONBOARDING_TYPE,
  }
}

let current: Settings | undefined

/** The settings of this process: its environment, then `.env` in the working folder. */
export function settings(): Settings {
  if (!current) {
    dotenv.config()
    current = parseSettings(process.env)
  }
  return current
}

/** Sets the variables that Medusa reads for itself. Call it before Medusa is imported. */
export function exportMedusaEnvironment(): void {
  const { production, logLevel, dataDir } = settings()
  Object.assign(process.env, {
    // Under "test", Medusa would swap its services for mocks.
    NODE_ENV: production ? "production" : "development",
    LOG_LEVEL: logLevel,
    MEDUSA_DISABLE_TELEMETRY: "true",
    MEDUSA_FF_ANALYTICS: "false",
    // Medusa would keep a machine id in the home folder.
    XDG_CONFIG_HOME: dataDir,
  })
}
