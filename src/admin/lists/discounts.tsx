import type { Discount } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useNavigate } from "react-router-dom"
import type { Api } from "../shared/api"
import { Search } from "../shared/fields"
import { Action } from "../shared/form"
import { formatMoney } from "../shared/format"
import { Filters, InMedusasCard, Link } from "../shared/layout"
import { t as common } from "../shared/messages"
import { useSearchParam } from "../shared/search-param"
import { useStoreFilter } from "../shared/store-filter"
import { PagedTable, RowActions } from "../shared/table"
import { Status } from "../shared/values"
import { t } from "./messages"

const COPIED_FIELDS = [
  "is_dynamic",
  "is_disabled",
  "starts_at",
  "ends_at",
  "valid_duration",
  "usage_limit",
  "max_amount",
  "metadata",
] as const

const codeOfCopy = (code: string): string => `${code}_COPY`

/** Fetches the discount and its conditions again, because the list's rows lack the conditions' members. */
async function duplicate(api: Api, id: string): Promise<Discount> {
  const { discount } = await api.get<{ discount: Discount }>(`/discounts/${id}`)
  const { code, rule, regions } = discount
  const conditions = await Promise.all(
    rule.conditions.map(async ({ id: conditionId, type, operator }) => {
      const { discount_condition } = await api.get<{
        discount_condition: Record<string, { id: string }[]>
      }>(`/discounts/${id}/conditions/${conditionId}?expand=${type}`)
      return { operator, [type]: discount_condition[type].map((member) => member.id) }
    }),
  )
  const { type, value, allocation, description } = rule
  const copy = {
    ...Object.fromEntries(COPIED_FIELDS.map((name) => [name, discount[name]])),
    code: codeOfCopy(code),
    regions: regions.map((region) => region.id),
  }
  return (
    await api.post<{ discount: Discount }>("/discounts", {
      ...copy,
      rule: { type, value, allocation: allocation ?? "total", description, conditions },
    })
  ).discount
}

function valueText({ rule: { type, value }, regions }: Discount): string {
  if (type === "free_shipping") return t("discounts.freeShipping")
  return type === "percentage"
    ? common("number.percent", { rate: value })
    : formatMoney(value, regions[0]?.currency_code ?? "usd")
}

function statusOf({ is_disabled, starts_at, ends_at }: Discount): string {
  if (is_disabled) return "disabled"
  if (ends_at && new Date(ends_at) < new Date()) return "expired"
  return new Date(starts_at) > new Date() ? "scheduled" : "active"
}

export default function DiscountTable(): ReactElement {
  const [navigate, [q, setQ], { store_id, filter, column }] = [
    useNavigate(),
    useSearchParam("q"),
    useStoreFilter(),
  ]
  return (
    <InMedusasCard>
      <Filters>
        <Search label={t("discounts.search")} value={q} onChange={setQ} />
        {filter}
      </Filters>
      <PagedTable<Discount>
        path="/discounts"
        list="discounts"
        query={{ q, store_id, expand: "rule,regions" }}
        empty={t("discounts.empty")}
        columns={{
          [t("discounts.code")]: ({ id, code }) => <Link to={`/a/discounts/${id}`}>{code}</Link>,
          [common("kind.store")]: column,
          [t("discounts.value")]: valueText,
          [common("label.status")]: (discount) => <Status of={statusOf(discount)} />,
          [t("discounts.uses")]: ({ usage_count, usage_limit }) =>
            usage_limit
              ? t("discounts.usesOfLimit", { used: usage_count, limit: usage_limit })
              : usage_count,
          Actions: ({ id, code }) => (
            <RowActions>
              <Action
                label={common("action.duplicate")}
                hint={t("discounts.duplicate.hint", { code: codeOfCopy(code) })}
                onSubmit={async (_, api) =>
                  navigate(`/a/discounts/${(await duplicate(api, id)).id}`)
                }
              />
            </RowActions>
          ),
        }}
      />
    </InMedusasCard>
  )
}
