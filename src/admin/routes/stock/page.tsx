import type { RouteConfig } from "@medusajs/admin"
import { ListBullet } from "@medusajs/icons"
import type { ProductVariant } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import { lineName } from "../../../platform/language/lines"
import { t } from "../../products/messages"
import {
  priceField,
  priceIn,
  savePricesAndStock,
  usePriceScopes,
} from "../../products/prices-and-stock"
import { Field, MoneyField, Search } from "../../shared/fields"
import { OMITTED } from "../../shared/format"
import { Form } from "../../shared/form"
import { Card, Filters, Link, Note } from "../../shared/layout"
import { t as common } from "../../shared/messages"
import { useSearchParam } from "../../shared/search-param"
import { PagedTable } from "../../shared/table"

const nameOf = ({ product, title }: ProductVariant): string =>
  lineName({ title: product.title ?? OMITTED, description: title })

function PriceCells({
  variant,
  variants,
}: {
  variant: ProductVariant
  variants: ProductVariant[]
}): ReactElement {
  return (
    <div className="gap-xsmall max-small:justify-end flex flex-wrap">
      {usePriceScopes(variants).map((scope) => (
        <label key={scope.key} className="gap-2xsmall flex items-center">
          {scope.region ?? scope.code.toUpperCase()}
          <span className="w-24">
            <MoneyField
              isLabelHidden
              label={t("stock.priceOf", { name: nameOf(variant) })}
              name={priceField(variant.id, scope)}
              code={scope.code}
              amount={priceIn(variant, scope)}
            />
          </span>
        </label>
      ))}
    </div>
  )
}

function StockPage(): ReactElement {
  const [[q, setQ], [isSaved, setSaved]] = [useSearchParam("q"), useState(false)]
  return (
    <Card title={t("stock.title")} hint={t("stock.hint")}>
      <Filters>
        <Search label={t("stock.search")} value={q} onChange={setQ} />
      </Filters>
      <Form
        submit={t("stock.submit")}
        isInline
        onSubmit={(_, api, __, edits) => {
          setSaved(false)
          return savePricesAndStock(api, edits)
        }}
        onDone={() => setSaved(true)}
      >
        <PagedTable<ProductVariant>
          path="/variants"
          list="variants"
          query={{ q, expand: "prices,product" }}
          pageSize={50}
          empty={t("stock.empty")}
          columns={{
            [common("kind.product")]: (variant) => (
              <Link to={`/a/products/${variant.product_id}`}>{nameOf(variant)}</Link>
            ),
            [t("variants.sku")]: ({ sku }) => sku,
            [t("stock.prices")]: (variant, variants) => <PriceCells {...{ variant, variants }} />,
            [common("label.inStock")]: (variant) =>
              variant.manage_inventory ? (
                <div className="ml-auto w-24">
                  <Field
                    isLabelHidden
                    label={t("stock.stockOf", { name: nameOf(variant) })}
                    name={`${variant.id}.stock`}
                    type="number"
                    required
                    min={Math.min(0, variant.inventory_quantity)}
                    defaultValue={variant.inventory_quantity}
                  />
                </div>
              ) : (
                t("stock.notCounted")
              ),
          }}
        />
      </Form>
      {isSaved && <Note role="status">{t("stock.saved")}</Note>}
    </Card>
  )
}

export const config: RouteConfig = { link: { label: t("stock.title"), icon: ListBullet } }

export default StockPage
