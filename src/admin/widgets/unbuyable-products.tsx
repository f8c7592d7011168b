import type { ReactElement } from "react"
import { t } from "../products/messages"
import { labelKey } from "../shared/label-keys"
import { t as common } from "../shared/messages"
import type { WidgetConfig } from "../shared/widget-config"
import type { ReadyProduct } from "../../types/readiness"
import { byKind, Problems } from "../products/readiness"
import { useGet } from "../shared/api"
import { Card, Link } from "../shared/layout"
import { PagedTable } from "../shared/table"

/** Widgets are shown in the order of their files' names, and this one belongs below the onboarding. */
export default function UnbuyableProductsWidget(): ReactElement | null {
  const count = useGet<{ count: number }>("/readiness", { limit: 5, offset: 0 }).data?.count
  if (!count) return null
  return (
    <Card title={t("readiness.notBuyable.title")}>
      <PagedTable<ReadyProduct>
        path="/readiness"
        list="products"
        pageSize={5}
        empty={t("readiness.notBuyable.empty")}
        columns={{
          [labelKey(common("kind.product"))]: ({ id, title, problems }) => (
            <>
              <Link to={`/a/products/${id}`}>{title}</Link>
              <Problems id={id} problems={byKind(problems)} />
            </>
          ),
        }}
      />
    </Card>
  )
}

export const config: WidgetConfig = { zone: "overview.before" }
