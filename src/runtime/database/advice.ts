import type { RunSql } from "../../access/staff-role"
import { normalizeEmail } from "../../platform/text/email-addresses"
import { assemble } from "../extensions"
import { exportsOf, scriptsIn } from "../extensions/extension"

/** Selects the accounts whose address may have kept its spelling, because another has the normalised one. */
const EMAIL_CLASHES = ["customer", "user"]
  .map(
    (table) => `
      SELECT '${table}' AS kind, id, email FROM "${table}"
      WHERE email ~ '[^a-z0-9@._+-]|xn--' AND deleted_at IS NULL ${table === "customer" ? "AND has_account" : ""}`,
  )
  .join(" UNION ALL ")

const PROVIDERS_IN_USE = `
  SELECT provider_id, array_remove(array_agg(DISTINCT region), NULL) AS regions, count(order_id)::int AS orders
  FROM (
    SELECT provider_id, name AS region, NULL AS order_id FROM region_payment_providers
    JOIN region ON region.id = region_id AND deleted_at IS NULL
    UNION SELECT provider_id, NULL, order_id FROM payment
    WHERE order_id IS NOT NULL AND canceled_at IS NULL AND amount_refunded < amount) used
  GROUP BY provider_id ORDER BY provider_id`

/**
 * Returns the ids of the installed payment providers. A third-party provider's class has its id in
 * `identifier`.
 */
async function installedProviders(): Promise<unknown[]> {
  const { extensions } = await assemble()
  const files = extensions.flatMap((each) => (each.isThirdParty ? scriptsIn(each, "services") : []))
  return [
    "manual",
    "system",
    ...extensions.flatMap(({ paymentProviders = [] }) => paymentProviders),
    ...files.map((file) => Object(exportsOf(file).default).identifier),
  ]
}

interface ProviderUse {
  provider_id: string
  regions: string[]
  orders: number
}

function missingProvider({ provider_id, regions, orders }: ProviderUse): string {
  const effects = [
    regions.length && `nobody can pay with it in ${regions.join(", ")}`,
    orders && `its orders (${orders}) cannot be captured, refunded or canceled`,
  ]
  return `The payment provider ${provider_id} is not installed: ${effects.filter(Boolean).join(", and ")}.`
}

/** Returns warnings about data that no migration can fix, and that the operator has to fix. */
export async function adviceOn(run: RunSql): Promise<string[]> {
  const accounts = (await run(EMAIL_CLASHES)) as Record<string, string>[]
  const clashes = accounts.filter(({ email }) => email !== normalizeEmail(email))
  const uses = (await run(PROVIDERS_IN_USE)) as unknown as ProviderUse[]
  const installed = await installedProviders()
  return [
    ...clashes.map(
      ({ kind, id, email }) =>
        `The ${kind} ${id} signs in only as ${email}, because another has ${normalizeEmail(email)}: give one of them another address.`,
    ),
    ...uses.filter(({ provider_id }) => !installed.includes(provider_id)).map(missingProvider),
  ]
}
