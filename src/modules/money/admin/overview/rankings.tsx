import type { ReactElement } from "react"
import { labelKey } from "../../../../admin/shared/label-keys"
import { Card, Link } from "../../../../admin/shared/layout"
import { t as common } from "../../../../admin/shared/messages"
import { Rows } from "../../../../admin/shared/table"
import { Money } from "../../../../admin/shared/values"
import type { CurrencyOverview } from "../../../../types/overview"
import { t } from "../messages"

const NONE = t("overview.rankings.empty")

export const BestSellers = ({ sales }: { sales?: CurrencyOverview }): ReactElement => (
  <Card title={t("overview.rankings.bestSellers")}>
    <Rows
      rows={sales?.best_sellers ?? []}
      empty={NONE}
      columns={{
        [labelKey(common("kind.product"))]: ({ product_id, title }) => (
          <Link to={`/a/products/${product_id}`}>{title}</Link>
        ),
        [labelKey(t("overview.rankings.sold"))]: ({ quantity }) => quantity,
      }}
    />
  </Card>
)

export function TopStores({ sales }: { sales?: CurrencyOverview }): ReactElement {
  const code = sales?.currency_code ?? ""
  return (
    <Card title={t("overview.rankings.topStores")}>
      <Rows
        rows={sales?.top_stores ?? []}
        empty={NONE}
        columns={{
          [labelKey(common("kind.store"))]: ({ store_id, name }) => (
            <Link to={`/a/stores/${store_id}`}>{name}</Link>
          ),
          [labelKey(t("sales.gross"))]: ({ gross_sales }) => (
            <Money amount={gross_sales} code={code} />
          ),
          [labelKey(t("commission.title"))]: ({ commission }) => (
            <Money amount={commission} code={code} />
          ),
        }}
      />
    </Card>
  )
}
