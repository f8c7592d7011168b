import type { ProductDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { inWords } from "../../../../admin/shared/format"
import { Card, Loaded } from "../../../../admin/shared/layout"
import { Rows } from "../../../../admin/shared/table"
import type { Popularity } from "../../../../types/search"

function PopularityWidget({ product }: ProductDetailsWidgetProps): ReactElement {
  const query = useGet<{ popularity: Popularity }>(`/products/${product.id}/popularity`)
  const score = query.data ? `${query.data.popularity.score} of 100. ` : ""
  return (
    <Card
      title="Popularity"
      hint={`${score}Shoppers who sort by popular see higher scores first. One shopper counts for up to 5 units, and an unpaid order half.`}
      className="mt-base"
    >
      <Loaded query={query}>
        {({ popularity }) => (
          <Rows
            rows={popularity.parts}
            empty=""
            columns={{
              Part: ({ name }) => inWords(name),
              Why: ({ reason }) => reason,
              Points: ({ points, most }) => `${points} of ${most}`,
            }}
          />
        )}
      </Loaded>
    </Card>
  )
}

export const config: WidgetConfig = { zone: "product.details.after" }

export default PopularityWidget
