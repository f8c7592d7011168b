import type { Product } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import { useNavigate } from "react-router-dom"
import { DeleteAction } from "../dependents/delete-action"
import { useGet } from "../shared/api"
import { Action } from "../shared/form"
import { labelKey } from "../shared/label-keys"
import { Card, Facts } from "../shared/layout"
import { useMarketplace } from "../shared/marketplace"
import { t as common } from "../shared/messages"
import { hasOmissions } from "../shared/omitted"
import { isApproval, publishProduct, useReloadIfStale } from "../shared/publish"
import { t as publishing } from "../shared/publish-messages"
import { Status } from "../shared/values"
import { isStaff } from "../shell/role"
import { ATTRIBUTE_NAMES } from "./attributes"
import { t } from "./messages"
import { useNeedsReview } from "./review"

const COPIED_FIELDS = [
  "subtitle",
  "description",
  "material",
  "discountable",
  "collection_id",
  "metadata",
  "custom_fields",
  "thumbnail",
] as const

const nonNullFields = <T extends object>(record: T, names: readonly string[]): object =>
  Object.fromEntries(
    names.flatMap((name) =>
      Reflect.get(record, name) === null ? [] : [[name, Reflect.get(record, name)]],
    ),
  )

/** The request that creates a copy: a draft with no stock, and without unique values such as the SKU. */
const copyOf = (product: Product): object => ({
  ...nonNullFields(product, [...COPIED_FIELDS, ...ATTRIBUTE_NAMES]),
  title: t("products.duplicate.titleOfCopy", { title: product.title }),
  store_id: product.store_id,
  type: product.type ? { value: product.type.value } : undefined,
  tags: product.tags.map(({ value }) => ({ value })),
  images: product.images.map(({ url }) => url),
  categories: product.categories?.map(({ id }) => ({ id })),
  sales_channels: product.sales_channels?.map(({ id }) => ({ id })),
  options: product.options.map(({ title }) => ({ title })),
  variants: product.variants.map((variant) => ({
    ...nonNullFields(variant, ["title", "manage_inventory", "allow_backorder", ...ATTRIBUTE_NAMES]),
    inventory_quantity: 0,
    options: product.options.map(({ id }) => ({
      value: variant.options.find(({ option_id }) => option_id === id)?.value ?? "",
    })),
    prices: variant.prices.map((price) =>
      nonNullFields(price, [
        "amount",
        "min_quantity",
        "max_quantity",
        price.region_id ? "region_id" : "currency_code",
      ]),
    ),
  })),
})

/** `restarts` counts how often the page's form has been given a newer version of the product. */
export function GeneralCard({
  product,
  restarts,
}: {
  product: Product
  restarts: number
}): ReactElement {
  const { id, title, handle, status } = product
  const [navigate, needsReview, hasShop, path] = [
    useNavigate(),
    useNeedsReview(),
    useMarketplace()?.shop_url,
    `/products/${id}`,
  ]
  // The product is read again when the tab gets the focus, but the form still shows this version.
  const [shown, setShown] = useState({ version: product.version, restarts })
  if (shown.restarts !== restarts) setShown({ version: product.version, restarts })
  const reloadIfStale = useReloadIfStale()
  // The approval module, unless it has been left out, shows Approve and Reject on a waiting product.
  const hasApprovalModule = !useGet("/approval").isError
  const hasApproveButton = hasApprovalModule && status === "proposed" && !isStaff()
  const publishHint = isApproval(product)
    ? publishing("publish.approves")
    : t("products.publish.hint")
  const canUnpublish = status === "published" || (status === "proposed" && isStaff())
  return (
    <Card
      id="top"
      title={title}
      actions={
        <>
          {!hasApproveButton && (
            <Action
              label={canUnpublish ? t("products.unpublish.label") : common("action.publish")}
              hint={
                canUnpublish
                  ? t("products.unpublish.hint")
                  : needsReview
                    ? t("products.publish.approvalHint")
                    : publishHint
              }
              onSubmit={(_, api) =>
                canUnpublish
                  ? api.post(path, { status: "draft" })
                  : publishProduct(api, { id, status, version: shown.version }).catch(reloadIfStale)
              }
            />
          )}
          {!hasOmissions(product) && (
            <Action
              label={common("action.duplicate")}
              hint={t("products.duplicate.hint")}
              onSubmit={async (_, api) =>
                navigate(
                  `/a/products/${(await api.post<{ product: Product }>("/products", copyOf(product))).product.id}`,
                )
              }
            />
          )}
          <DeleteAction
            kind="product"
            id={id}
            title={common("action.deleteNamed", { name: title })}
            hint={t("products.delete.hint")}
            onSubmit={(_, api) => api.delete(path).then(() => navigate("/a/products"))}
          />
        </>
      }
    >
      <Facts
        isSmall
        of={{
          [labelKey(common("label.status"))]: <Status of={status} />,
          [labelKey(t("products.webAddress"))]:
            hasShop && status === "published" ? (
              <a className="underline" href={`/products/${encodeURIComponent(handle ?? "")}`}>
                {handle}
              </a>
            ) : (
              handle
            ),
        }}
      />
    </Card>
  )
}
