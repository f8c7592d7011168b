import { z } from "zod"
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

const amountsByCurrency = z
  .string()
  .regex(/^([a-z]{3}:)?\d{1,12}(,([a-z]{3}:)?\d{1,12})*$/, "must look like 1000 or 1000,jpy:1500")
  .transform((text): Record<string, number> => {
    const pairs = text
      .split(",")
      .map((part) => (part.includes(":") ? part : `default:${part}`).split(":"))
    return Object.fromEntries(pairs.map(([code, amount]) => [code, Number(amount)]))
  })

/**
 * The default of FUNDING_REVIEW_LIMIT, which also applies to any currency that the setting leaves
 * out.
 */
export const FUNDING_LIMIT = 5000

export const ROLES = ["server", "worker", "both"] as const

/** The environment variables that Markethall reads, with their formats and defaults. */
export const environmentSchema = z.object({
  NODE_ENV: z.string().optional(),
  ROLE: oneOf(...ROLES).default("both"),
  PORT: wholeNumber(1, 65535).optional(),
  HOST: z.string().optional(),
  PUBLIC_URL: webAddress.optional(),
  SHOP: oneOf("on", "off").optional(),
  STOREFRONT_URL: webAddress.optional(),
  DEFAULT_SHIPPING: oneOf("off", "cheapest").optional(),
  STORE_CORS: z.string().optional(),
  ADMIN_CORS: z.string().optional(),
  TRUST_PROXY: wholeNumber(0, 10).default("0"),
  REQUEST_TIMEOUT_SECONDS: wholeNumber(1, 3600).default("60"),
  DATA_DIR: z.string().default(".markethall"),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must look like postgres://user:password@host:5432/database")
    .optional(),
  DATABASE_POOL_SIZE: wholeNumber(2, 1000).default("10"),
  FAST_PATH: oneOf("on", "off").default("on"),
  SEARCH_LANGUAGE: z.string().default("english"),
  STOREFRONT_CACHE_MB: wholeNumber(0, 16_384).default("64"),
  REDIS_URL: z
    .string()
    .refine((text) => hasScheme(text, /^rediss?:\/\//), "must look like redis://host:6379")
    .optional(),
  S3_BUCKET: z.string().optional(),
  S3_URL: webAddress.optional(),
  S3_REGION: z.string().default("us-east-1"),
  S3_ACCESS_KEY_ID: z.string().optional(),
  S3_SECRET_ACCESS_KEY: z.string().optional(),
  S3_TIMEOUT_SECONDS: wholeNumber(1, 600).default("15"),
  METRICS_TOKEN: secret.optional(),
  JWT_SECRET: secret.optional(),
  COOKIE_SECRET: secret.optional(),
  ADMIN_EMAIL: z.string().email("must be an email address").default("admin@example.com"),
  ADMIN_PASSWORD: z
    .string()
    .min(LIMITS.minPasswordLength, `must have ${LIMITS.minPasswordLength} characters or more`)
    .optional(),
  DEMO_DATA: oneOf("true", "false").optional(),
  RATE_LIMITS: oneOf("on", "off").default("on"),
  GUEST_ORDER_LOOKUP: oneOf("on", "off").optional(),
  LOG_LEVEL: oneOf("error", "warn", "info", "debug").default("warn"),
  SMTP_URL: z
    .string()
    .refine(
      (text) => hasScheme(text, /^smtps?:\/\//),
      "must look like smtp://user:password@host:587",
    )
    .optional(),
  MAIL_FROM: z.string().includes("@", { message: "must hold an email address" }).optional(),
  CUSTOM_FIELDS: z.string().optional(),
  PRODUCT_APPROVAL: oneOf("on", "off").default("off"),
  MARKETPLACE_KEEPS_TAX: oneOf("true", "false").default("false"),
  PAYOUT_HOLD_DAYS: wholeNumber(0, 365).default("7"),
  PAYOUT_MINIMUM: amountsByCurrency.default("0"),
  FUNDING_REVIEW_LIMIT: z
    .string()
    .default(String(FUNDING_LIMIT))
    .transform((text) => (text === "off" ? undefined : text))
    .pipe(amountsByCurrency.optional()),
  PAYOUT_SCHEDULE: z
    .string()
    .regex(/^(off|(\S+ ){4}\S+)$/, "must be off, or five cron fields such as 0 6 * * *")
    .default("0 6 * * *"),
  STRIPE_API_KEY: z
    .string()
    .regex(/^[sr]k_/, "must be a secret key, starting with sk_ or rk_")
    .optional(),
  STRIPE_PUBLISHABLE_KEY: z
    .string()
    .regex(/^pk_\w+$/, "must be a publishable key, starting with pk_")
    .optional(),
  STRIPE_WEBHOOK_SECRET: z.string().optional(),
  STRIPE_CONNECT_WEBHOOK_SECRET: z.string().optional(),
  STRIPE_REVERSE_SHORTFALLS: oneOf("on", "off").default("off"),
  CAPTURE_AT: oneOf("shipment", "checkout").default("shipment"),
  STRIPE_API_URL: webAddress.default("https://api.stripe.com"),
  STRIPE_TIMEOUT_SECONDS: wholeNumber(1, 120).default("20"),
  MEDUSA_ADMIN_ONBOARDING_TYPE: oneOf("default", "nextjs").default("default"),
})

export type Environment = z.infer<typeof environmentSchema>
