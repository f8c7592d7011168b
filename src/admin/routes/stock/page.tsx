import type { RouteConfig } from "@medusajs/admin"
import { ListBullet } from "@medusajs/icons"
import type { ProductVariant } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import { lineName } from "../../../platform/language/lines"
import { priceField, priceIn, saveOffers, usePlaces } from "../../products/offers"
import { Field, MoneyField, Search } from "../../shared/fields"
import { OMITTED } from "../../shared/format"
import { Form } from "../../shared/form"
import { Card, Filters, Link, Note } from "../../shared/layout"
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
      {usePlaces(variants).map((place) => (
        <label key={place.key} className="gap-2xsmall flex items-center">
          {place.region ?? place.code.toUpperCase()}
          <span className="w-24">
            <MoneyField
              isLabelHidden
              label={`Price of ${nameOf(variant)}`}
              name={priceField(variant.id, place)}
              code={place.code}
              amount={priceIn(variant, place)}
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
    <Card
      title="Prices and stock"
      hint="Save before you turn the page. A change of stock is applied as a difference, so sales in the meantime still count."
    >
      <Filters>
        <Search label="Search by title or SKU" value={q} onChange={setQ} />
      </Filters>
      <Form
        submit="Save changes"
        isInline
        onSubmit={(_, api, __, edits) => {
          setSaved(false)
          return saveOffers(api, edits)
        }}
        onDone={() => setSaved(true)}
      >
        <PagedTable<ProductVariant>
          path="/variants"
          list="variants"
          query={{ q, expand: "prices,product" }}
          pageSize={50}
          empty="No variants."
          columns={{
            Product: (variant) => (
              <Link to={`/a/products/${variant.product_id}`}>{nameOf(variant)}</Link>
            ),
            SKU: ({ sku }) => sku,
            Prices: (variant, variants) => <PriceCells {...{ variant, variants }} />,
            "In stock": (variant) =>
              variant.manage_inventory ? (
                <div className="ml-auto w-24">
                  <Field
                    isLabelHidden
                    label={`Stock of ${nameOf(variant)}`}
                    name={`${variant.id}.stock`}
                    type="number"
                    required
                    min={Math.min(0, variant.inventory_quantity)}
                    defaultValue={variant.inventory_quantity}
                  />
                </div>
              ) : (
                "Not counted"
              ),
          }}
        />
      </Form>
      {isSaved && <Note role="status">Your changes are saved.</Note>}
    </Card>
  )
}

export const config: RouteConfig = { link: { label: "Prices and stock", icon: ListBullet } }

export default StockPage
