import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { formatAlternatives, formatDecimal, formatMoney } from "../../../../admin/shared/format"
import { t as common } from "../../../../admin/shared/messages"
import { LISTS, type Named, nameOf } from "../../../../admin/shared/picker"
import { ProductLink, StoreLink } from "../../../../admin/shared/values"
import { isStaff } from "../../../../admin/shell/role"
import type { AdminCommissionRule } from "../../../../types/admin"
import { t } from "../messages"
import { t as precedence } from "./precedence-messages"

export const GROUPS = ["category", "collection", "type"] as const

export function termsOf(rule: AdminCommissionRule): string {
  const { fixed_fees, includes_shipping } = rule
  const rate = formatDecimal(rule.rate)
  const fees = fixed_fees.map(({ amount, currency_code }) => formatMoney(amount, currency_code))
  if (!fees.length)
    return includes_shipping
      ? t("commission.terms.rateWithShipping", { rate })
      : common("number.percent", { rate })
  const fee = formatAlternatives(fees)
  return includes_shipping
    ? t("commission.terms.rateWithShippingAndFee", { rate, fee })
    : t("commission.terms.rateAndFee", { rate, fee })
}

function precedenceOf(rule: AdminCommissionRule): string | undefined {
  const { superseded_by: winner, supersedes } = rule
  if (!winner)
    return supersedes ? precedence("commission.precedence.wins", { count: supersedes }) : undefined
  const isForGroup = GROUPS.some((kind) => rule[`${kind}_id`])
  return isForGroup && rule.includes_shipping && !winner.includes_shipping
    ? precedence("commission.precedence.shippingOnly", { terms: termsOf(winner) })
    : precedence("commission.precedence.loses", { terms: termsOf(winner) })
}

/** A rule's terms and, if another rule has the same scope, which rule applies. */
export const RuleTerms = (rule: AdminCommissionRule): ReactElement => (
  <div>
    {termsOf(rule)}
    <p
      className={`txt-compact-xsmall ${rule.superseded_by ? "text-rose-70" : "text-ui-fg-subtle"}`}
    >
      {precedenceOf(rule)}
    </p>
  </div>
)

function Group({ kind, id }: { kind: (typeof GROUPS)[number]; id: string }): ReactElement {
  const { path, list } = LISTS[kind]
  const all = useGet<Record<string, Named[]>>(path, { limit: 1000 }).data?.[list]
  const group = all?.find((each) => each.id === id)
  return <>{t(`commission.group.${kind}`, { name: group ? nameOf(group) : all && id })}</>
}

export function Products(rule: AdminCommissionRule): ReactElement {
  if (rule.product_id) return <ProductLink id={rule.product_id} />
  const kind = GROUPS.find((each) => rule[`${each}_id`])
  return kind ? (
    <Group kind={kind} id={rule[`${kind}_id`] ?? ""} />
  ) : (
    <>{t("commission.allProducts")}</>
  )
}

export function Stores({ store_id }: AdminCommissionRule): ReactElement {
  if (!store_id) return <>{common("filter.everyStore")}</>
  return isStaff() ? <>{t("commission.yourStore")}</> : <StoreLink id={store_id} />
}
