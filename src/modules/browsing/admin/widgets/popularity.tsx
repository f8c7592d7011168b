import type { ProductDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { labelKey } from "../../../../admin/shared/label-keys"
import { Card, Loaded } from "../../../../admin/shared/layout"
import { t as common } from "../../../../admin/shared/messages"
import { Rows } from "../../../../admin/shared/table"
import type { Popularity } from "../../../../types/search"
import { t } from "../messages"

function PopularityWidget({ product }: ProductDetailsWidgetProps): ReactElement {
  const query = useGet<{ popularity: Popularity }>(`/products/${product.id}/popularity`)
  const score = query.data?.popularity.score
  return (
    <Card
      title={t("popularity.title")}
      hint={score === undefined ? t("popularity.hint") : t("popularity.hintWithScore", { score })}
      className="mt-base"
    >
      <Loaded query={query}>
        {({ popularity }) => (
          <Rows
            rows={popularity.parts}
            empty=""
            columns={{
              [labelKey(t("popularity.part.heading"))]: ({ name }) => t(`popularity.part.${name}`),
              [labelKey(common("label.why"))]: ({ reason }) => reason,
              [labelKey(t("popularity.points.heading"))]: ({ points, most }) =>
                t("popularity.points.outOf", { points, most }),
            }}
          />
        )}
      </Loaded>
    </Card>
  )
}

export const config: WidgetConfig = { zone: "product.details.after" }

export default PopularityWidget
