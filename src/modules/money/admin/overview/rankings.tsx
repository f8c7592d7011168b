import type { ReactElement } from "react"
import { Card, Link } from "../../../../admin/shared/layout"
import { Rows } from "../../../../admin/shared/table"
import { Money } from "../../../../admin/shared/values"
import type { CurrencyOverview } from "../../../../types/overview"

const NONE = "Nothing was sold in this period."

export const BestSellers = ({ sales }: { sales?: CurrencyOverview }): ReactElement => (
  <Card title="Best sellers">
    <Rows
      rows={sales?.best_sellers ?? []}
      empty={NONE}
      columns={{
        Product: ({ product_id, title }) => <Link to={`/a/products/${product_id}`}>{title}</Link>,
        Sold: ({ quantity }) => quantity,
      }}
    />
  </Card>
)

export function TopStores({ sales }: { sales?: CurrencyOverview }): ReactElement {
  const code = sales?.currency_code ?? ""
  return (
    <Card title="Top stores">
      <Rows
        rows={sales?.top_stores ?? []}
        empty={NONE}
        columns={{
          Store: ({ store_id, name }) => <Link to={`/a/stores/${store_id}`}>{name}</Link>,
          "Gross sales": ({ gross_sales }) => <Money amount={gross_sales} code={code} />,
          Commission: ({ commission }) => <Money amount={commission} code={code} />,
        }}
      />
    </Card>
  )
}
