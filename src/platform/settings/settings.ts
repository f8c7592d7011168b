import path from "node:path"
import fs from "node:fs"
import dotenv from "dotenv"
import { readTextFile } from "../files/text"
import { SetupError } from "../errors"
import { normalizeEmail } from "../text/email-addresses"
import { FUNDING_LIMIT, environmentSchema, type Environment } from "./environment"

export type Role = Environment["ROLE"]

export interface Settings {
  production: boolean
  role: Role
  port: number
  /** Whether PORT is set. A worker listens only if it is given a port. */
  hasPort: boolean
  host: string
  publicUrl: string
  shop: boolean
  /** Where shoppers are sent: the operator's own storefront, or else the shop. */
  storefrontUrl: string
  /**
   * Whether choosing one shipping method also selects the cheapest option for each of the cart's
   * other stores.
   */
  fillsShipping: boolean
  storeCors: string
  adminCors: string
  trustedProxies: number
  requestTimeoutSeconds: number
  dataDir: string
  /** Unset if the embedded database is used. */
  databaseUrl?: string
  databasePoolSize: number
  fastPath: boolean
  searchLanguage: string
  storefrontCacheBytes: number
  redisUrl?: string
  s3?: {
    /** Unset for Amazon S3. */
    url?: string
    bucket: string
    region: string
    timeoutSeconds: number
    /** If unset, the SDK finds credentials itself, such as the machine's IAM role. */
    credentials?: { accessKeyId: string; secretAccessKey: string }
  }
  metricsToken?: string
  jwtSecret?: string
  cookieSecret?: string
  adminEmail: string
  adminPassword?: string
  /** If unset, demo data is added only at the first start of a new embedded database. */
  demoData?: boolean
  rateLimits: boolean
  /** If unset, the database decides: see `isGuestLookupOn`. */
  guestOrderLookup?: boolean
  logLevel: string
  onboardingType: "default" | "nextjs"
  /** If unset, custom-fields.json in DATA_DIR is used, if that file exists. */
  customFieldsFile?: string
  smtpUrl?: string
  mailFrom: string
  productApproval: boolean
  marketplaceKeepsTax: boolean
  payouts: {
    holdDays: number
    /**
     * The smallest payout in minor units, by currency code. `default` applies to all other
     * currencies.
     */
    minimums: Record<string, number | undefined>
    /**
     * The limits of FUNDING_REVIEW_LIMIT, in the same form as `minimums`. Unset if no earnings are
     * held for review.
     */
    fundingLimits?: Record<string, number | undefined>
    schedule?: string
  }
  captureAt: Environment["CAPTURE_AT"]
  stripe?: {
    apiKey: string
    /** Without this key, the shop has no card form. */
    publishableKey?: string
    apiUrl: string
    timeoutSeconds: number
    reversesShortfalls: boolean
    webhookSecrets: string[]
    connectWebhookSecrets: string[]
  }
}

/** Where Medusa's Next.js starter listens. */
const STARTER_URL = "http://localhost:8000"

const listOf = (text = ""): string[] => text.split(/\s*,\s*/).filter(Boolean)

function stripeSettings(env: Environment): Settings["stripe"] {
  if (!env.STRIPE_API_KEY) return undefined
  if (!env.STRIPE_WEBHOOK_SECRET) {
    throw new SetupError("With STRIPE_API_KEY, set STRIPE_WEBHOOK_SECRET too.")
  }
  return {
    apiKey: env.STRIPE_API_KEY,
    publishableKey: env.STRIPE_PUBLISHABLE_KEY,
    apiUrl: env.STRIPE_API_URL,
    timeoutSeconds: env.STRIPE_TIMEOUT_SECONDS,
    reversesShortfalls: env.STRIPE_REVERSE_SHORTFALLS === "on",
    webhookSecrets: listOf(env.STRIPE_WEBHOOK_SECRET),
    connectWebhookSecrets: listOf(env.STRIPE_CONNECT_WEBHOOK_SECRET),
  }
}

function s3Settings(env: Environment): Settings["s3"] {
  const {
    S3_BUCKET: bucket,
    S3_ACCESS_KEY_ID: accessKeyId,
    S3_SECRET_ACCESS_KEY: secretAccessKey,
  } = env
  if (!bucket && !accessKeyId && !secretAccessKey) return undefined
  if (!bucket || !accessKeyId !== !secretAccessKey) {
    throw new SetupError(
      "For S3, set S3_BUCKET, and both or neither of S3_ACCESS_KEY_ID and S3_SECRET_ACCESS_KEY.",
    )
  }
  return {
    url: env.S3_URL,
    region: env.S3_REGION,
    bucket,
    timeoutSeconds: env.S3_TIMEOUT_SECONDS,
    credentials: accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey } : undefined,
  }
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

  const port = env.PORT ?? 9000
  const publicUrl = env.PUBLIC_URL ?? `http://localhost:${port}`
  const shop = env.SHOP ? env.SHOP === "on" : !env.STOREFRONT_URL
  const hasStarter = env.MEDUSA_ADMIN_ONBOARDING_TYPE === "nextjs"
  return {
    production,
    role: env.ROLE,
    port,
    hasPort: env.PORT !== undefined,
    host: env.HOST ?? (production ? "0.0.0.0" : "127.0.0.1"),
    publicUrl,
    shop,
    storefrontUrl: env.STOREFRONT_URL ?? (shop && !hasStarter ? publicUrl : STARTER_URL),
    fillsShipping: env.DEFAULT_SHIPPING ? env.DEFAULT_SHIPPING === "cheapest" : hasStarter,
    storeCors: env.STORE_CORS ?? new URL(env.STOREFRONT_URL ?? STARTER_URL).origin,
    adminCors: env.ADMIN_CORS ?? (production ? "" : "http://localhost:7000,http://localhost:7001"),
    trustedProxies: env.TRUST_PROXY,
    requestTimeoutSeconds: env.REQUEST_TIMEOUT_SECONDS,
    dataDir: path.resolve(env.DATA_DIR),
    databaseUrl: env.DATABASE_URL,
    databasePoolSize: env.DATABASE_POOL_SIZE,
    searchLanguage: env.SEARCH_LANGUAGE,
    fastPath: env.FAST_PATH === "on",
    storefrontCacheBytes: env.STOREFRONT_CACHE_MB * 1024 * 1024,
    redisUrl: env.REDIS_URL,
    s3: s3Settings(env),
    metricsToken: env.METRICS_TOKEN,
    jwtSecret: env.JWT_SECRET,
    cookieSecret: env.COOKIE_SECRET,
    adminEmail: normalizeEmail(env.ADMIN_EMAIL),
    adminPassword: env.ADMIN_PASSWORD,
    demoData: env.DEMO_DATA && env.DEMO_DATA === "true",
    rateLimits: env.RATE_LIMITS === "on",
    guestOrderLookup: env.GUEST_ORDER_LOOKUP && env.GUEST_ORDER_LOOKUP === "on",
    logLevel: env.LOG_LEVEL,
    onboardingType: env.MEDUSA_ADMIN_ONBOARDING_TYPE,
    customFieldsFile: env.CUSTOM_FIELDS && path.resolve(env.CUSTOM_FIELDS),
    smtpUrl: env.SMTP_URL,
    mailFrom: env.MAIL_FROM ?? env.ADMIN_EMAIL,
    productApproval: env.PRODUCT_APPROVAL === "on",
    marketplaceKeepsTax: env.MARKETPLACE_KEEPS_TAX === "true",
    payouts: {
      holdDays: env.PAYOUT_HOLD_DAYS,
      minimums: env.PAYOUT_MINIMUM,
      fundingLimits: env.FUNDING_REVIEW_LIMIT && {
        default: FUNDING_LIMIT,
        ...env.FUNDING_REVIEW_LIMIT,
      },
      schedule: env.PAYOUT_SCHEDULE === "off" ? undefined : env.PAYOUT_SCHEDULE,
    },
    captureAt: env.CAPTURE_AT,
    stripe: stripeSettings(env),
  }
}

let current: Settings | undefined

/**
 * Returns the settings of this process. Environment variables take precedence over `.env` in the
 * working folder.
 */
export function settings(): Settings {
  if (!current) {
    if (fs.existsSync(".env"))
      dotenv.populate(process.env as Record<string, string>, dotenv.parse(readTextFile(".env")))
    // The AWS SDK is pinned, so its warning that later versions need a newer Node does not apply.
    process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true"
    current = parseSettings(process.env)
  }
  return current
}

/**
 * Sets the environment variables that Medusa reads. Call this function before Medusa is imported.
 */
export function exportMedusaEnvironment(role: Role, jwtSecret?: string): void {
  const { production, logLevel, dataDir } = settings()
  Object.assign(process.env, {
    // Under "test", Medusa would swap its services for mocks.
    NODE_ENV: production ? "production" : "development",
    LOG_LEVEL: logLevel,
    // The mode decides whether this process runs the subscribers of the events in Redis.
    MEDUSA_WORKER_MODE: role === "server" ? "server" : "shared",
    MEDUSA_DISABLE_TELEMETRY: "true",
    MEDUSA_FF_ANALYTICS: "false",
    // Otherwise, Medusa would store a machine id in the home folder.
    XDG_CONFIG_HOME: dataDir,
    // Some plugins read the secret from the environment.
    ...(jwtSecret && { JWT_SECRET: jwtSecret }),
  })
}
