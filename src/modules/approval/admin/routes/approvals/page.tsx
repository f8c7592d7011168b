import type { RouteConfig } from "@medusajs/admin"
import { CheckCircleSolid } from "@medusajs/icons"
import type { Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { ProductName } from "../../../../../admin/products/list"
import { TextField } from "../../../../../admin/shared/fields"
import { Action } from "../../../../../admin/shared/form"
import { formatMoney, OMITTED } from "../../../../../admin/shared/format"
import { Card } from "../../../../../admin/shared/layout"
import { useStoreFilter } from "../../../../../admin/shared/store-filter"
import { forEachRow, PagedTable, RowActions } from "../../../../../admin/shared/table"
import { Changes } from "../../changes"
import { ProductDecision } from "../../product-decision"
const titleOf = ({ title }: Product): string => title

/** The lowest and the highest in each currency. */
function pricesOf({ variants }: Product): string {
  if (!variants) return OMITTED
  const prices = variants
    .flatMap((variant) => variant.prices)
    .filter(({ price_list_id }) => !price_list_id)
  const ranges = [...new Set(prices.map(({ currency_code }) => currency_code))].map((code) => {
    const amounts = prices.flatMap(({ currency_code, amount }) =>
      currency_code === code ? amount : [],
    )
    return [...new Set([Math.min(...amounts), Math.max(...amounts)])]
      .map((amount) => formatMoney(amount, code))
      .join(" to ")
  })
  return ranges.join("\n") || "No price"
}

const DecideSeveral = ({ products }: { products: Product[] }): ReactElement => (
  <>
    <Action
      label="Approve selected"
      hint="One that has changed since this list showed it is left out."
      onSubmit={(_, api) =>
        forEachRow(products, titleOf, ({ id, version }) =>
          api.post(`/products/${id}/approve`, { version }),
        )
      }
    />
    <Action
      label="Reject selected"
      hint="Each store gets the same reason."
      isDangerous
      onSubmit={(values, api) =>
        forEachRow(products, titleOf, ({ id }) => api.post(`/products/${id}/reject`, values))
      }
    >
      <TextField label="Reason" name="reason" required />
    </Action>
  </>
)

function ApprovalsPage(): ReactElement {
  const { store_id, filter, column } = useStoreFilter()
  return (
    <Card
      title="Products to approve"
      hint="Those that have waited longest come first."
      actions={filter}
    >
      <PagedTable<Product>
        path="/products"
        list="products"
        query={{
          store_id,
          "status[]": "proposed",
          order: "updated_at",
          expand: "variants,variants.prices",
        }}
        empty="No product is waiting."
        bulk={{ nameOf: titleOf, actions: (products) => <DecideSeveral products={products} /> }}
        columns={{
          Product: (product) => <ProductName {...product} />,
          Store: column,
          Price: pricesOf,
          Changed: ({ id }) => <Changes id={id} />,
          Actions: ({ id, title, version }) => (
            <RowActions>
              <ProductDecision {...{ id, title, version }} />
            </RowActions>
          ),
        }}
      />
    </Card>
  )
}

export const config: RouteConfig = { link: { label: "Approvals", icon: CheckCircleSolid } }

export default ApprovalsPage
