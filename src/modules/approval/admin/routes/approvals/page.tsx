import type { RouteConfig } from "@medusajs/admin"
import { CheckCircleSolid } from "@medusajs/icons"
import type { Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { ProductName } from "../../../../../admin/products/list"
import { TextField } from "../../../../../admin/shared/fields"
import { Action } from "../../../../../admin/shared/form"
import { formatMoney, OMITTED } from "../../../../../admin/shared/format"
import { labelKey } from "../../../../../admin/shared/label-keys"
import { Card } from "../../../../../admin/shared/layout"
import { t as common } from "../../../../../admin/shared/messages"
import { useReloadIfStale } from "../../../../../admin/shared/publish"
import { useStoreFilter } from "../../../../../admin/shared/store-filter"
import { forEachRow, PagedTable, RowActions } from "../../../../../admin/shared/table"
import { Changes } from "../../changes"
import { t } from "../../messages"
import { ProductDecision } from "../../product-decision"

const titleOf = ({ title }: Product): string => title

/** The lowest and the highest price in each currency. */
function pricesOf({ variants }: Product): string {
  if (!variants) return OMITTED
  const prices = variants
    .flatMap((variant) => variant.prices)
    .filter(({ price_list_id }) => !price_list_id)
  const ranges = [...new Set(prices.map(({ currency_code }) => currency_code))].map((code) => {
    const amounts = prices.flatMap(({ currency_code, amount }) =>
      currency_code === code ? amount : [],
    )
    const [lowest, highest] = [Math.min(...amounts), Math.max(...amounts)].map((amount) =>
      formatMoney(amount, code),
    )
    return lowest === highest ? lowest : t("approval.priceRange", { lowest, highest })
  })
  return ranges.join("\n") || common("value.noPrice")
}

function DecideSeveral({ products }: { products: Product[] }): ReactElement {
  const reloadIfStale = useReloadIfStale()
  return (
    <>
      <Action
        label={t("approval.approveSelected.label")}
        hint={t("approval.approveSelected.hint")}
        onSubmit={(_, api) =>
          forEachRow(products, titleOf, ({ id, version }) =>
            api.post(`/products/${id}/approve`, { version }).catch(reloadIfStale),
          )
        }
      />
      <Action
        label={t("approval.rejectSelected.label")}
        hint={t("approval.rejectSelected.hint")}
        isDangerous
        onSubmit={(values, api) =>
          forEachRow(products, titleOf, ({ id }) => api.post(`/products/${id}/reject`, values))
        }
      >
        <TextField label={common("label.reason")} name="reason" maxLength={2000} required />
      </Action>
    </>
  )
}

function ApprovalsPage(): ReactElement {
  const { store_id, filter, column } = useStoreFilter()
  return (
    <Card title={t("approval.title")} hint={t("approval.hint")} actions={filter}>
      <PagedTable<Product>
        path="/products"
        list="products"
        query={{
          store_id,
          "status[]": "proposed",
          order: "updated_at",
          expand: "variants,variants.prices",
        }}
        empty={t("approval.empty")}
        bulk={{ nameOf: titleOf, actions: (products) => <DecideSeveral products={products} /> }}
        columns={{
          [labelKey(common("kind.product"))]: (product) => <ProductName {...product} />,
          [labelKey(common("kind.store"))]: column,
          [labelKey(common("label.price"))]: pricesOf,
          [labelKey(t("approval.changes.heading"))]: ({ id }) => <Changes id={id} />,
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

export const config: RouteConfig = { link: { label: t("approval.menu"), icon: CheckCircleSolid } }

export default ApprovalsPage
