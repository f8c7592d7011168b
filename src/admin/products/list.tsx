import type { Product } from "@medusajs/medusa"
import { Button } from "@medusajs/ui"
import AddCollectionModal from "medusa-dashboard/components/templates/collection-modal"
import CollectionsTable from "medusa-dashboard/components/templates/collections-table"
import { useState, type ReactElement, type ReactNode } from "react"
import { Navigate, useNavigate } from "react-router-dom"
import { Filter, statusOptions, Search, type Option } from "../shared/fields"
import { Action } from "../shared/form"
import { OMITTED } from "../shared/format"
import { labelKey } from "../shared/label-keys"
import { Card, Filters, Link, Stack } from "../shared/layout"
import { t as common } from "../shared/messages"
import { isApproval, publishProduct, useReloadIfStale } from "../shared/publish"
import { t as publishing } from "../shared/publish-messages"
import { useSearchParam } from "../shared/search-param"
import { useStoreFilter } from "../shared/store-filter"
import { forEachRow, PagedTable } from "../shared/table"
import { Status } from "../shared/values"
import { Zone } from "../shared/zone"
import { isStaff } from "../shell/role"
import { t } from "./messages"
import { smallPicture } from "./pictures"
import { PriceSummary } from "./price-summary"
import { ReadinessCell } from "./readiness"
import { useNeedsReview } from "./review"

const STATUSES: Option[] = [
  ["", common("filter.anyStatus")],
  ...statusOptions(["published", "draft", "proposed", "rejected"]),
]

const titleOf = ({ title }: Product): string => title

export const ProductName = ({
  id,
  title,
  thumbnail,
}: Pick<Product, "id" | "title" | "thumbnail">): ReactElement => (
  <span className="gap-small flex items-center">
    {thumbnail ? (
      <img
        src={smallPicture(thumbnail)}
        alt=""
        className="h-10 w-10 shrink-0 rounded object-cover"
      />
    ) : (
      <span className="bg-grey-10 h-10 w-10 shrink-0 rounded" />
    )}
    <span className="line-clamp-2">
      <Link to={`/a/products/${id}`}>{title ?? OMITTED}</Link>
    </span>
  </span>
)

function stockOf({ variants }: Product): ReactNode {
  if (!variants) return OMITTED
  const counted = variants.filter(({ manage_inventory }) => manage_inventory)
  return counted.length
    ? counted.reduce((sum, each) => sum + each.inventory_quantity, 0)
    : t("stock.notCounted")
}

function SetStatus({
  products,
  status,
}: {
  products: Product[]
  status: "published" | "draft"
}): ReactElement {
  const [needsReview, reloadIfStale] = [useNeedsReview(), useReloadIfStale()]
  const publishHint = products.some(isApproval)
    ? publishing("publish.approvesSelected")
    : t("products.publishSelected.hint")
  return (
    <Action
      label={status === "published" ? common("action.publish") : t("products.unpublish.label")}
      hint={
        status === "draft"
          ? t("products.unpublishSelected.hint")
          : needsReview
            ? t("products.publishSelected.approvalHint")
            : publishHint
      }
      onSubmit={(_, api) =>
        forEachRow(products, titleOf, (product) =>
          status === "published"
            ? publishProduct(api, product).catch(reloadIfStale)
            : api.post(`/products/${product.id}`, { status }),
        )
      }
    />
  )
}

function Products(): ReactElement {
  const navigate = useNavigate()
  const [[q, setQ], [status, setStatus], { store_id, filter, column }] = [
    useSearchParam("q"),
    useSearchParam("status"),
    useStoreFilter(),
  ]
  return (
    <Card
      title={common("label.products")}
      hint={!isStaff() && <Link to="/a/products?view=collections">{t("collections.title")}</Link>}
      actions={
        <>
          <Zone name="product.list.actions" />
          <Button size="small" onClick={() => navigate("/a/products/new")}>
            {t("products.new.label")}
          </Button>
        </>
      }
    >
      <Filters>
        <Search label={t("products.search")} value={q} onChange={setQ} />
        <Filter
          label={common("label.status")}
          value={status}
          options={STATUSES}
          onChange={setStatus}
        />
        {filter}
      </Filters>
      <PagedTable<Product>
        path="/products"
        list="products"
        query={{
          q,
          store_id,
          "status[]": status,
          is_giftcard: false,
          fields: "id,title,thumbnail,status,store_id,version",
          expand: "variants",
        }}
        empty={q || status ? t("products.noMatch") : t("products.empty")}
        bulk={{
          nameOf: titleOf,
          actions: (products) => (
            <>
              <SetStatus products={products} status="published" />
              <SetStatus products={products} status="draft" />
            </>
          ),
        }}
        columns={{
          [labelKey(common("kind.product"))]: (product) => <ProductName {...product} />,
          [labelKey(common("kind.store"))]: column,
          [labelKey(common("label.status"))]: ({ status }) => <Status of={status} />,
          [labelKey(t("readiness.heading"))]: ({ id }, rows) => (
            <ReadinessCell id={id} ids={rows.map((row) => row.id)} />
          ),
          [labelKey(t("prices.heading"))]: ({ id }, rows) => (
            <PriceSummary id={id} ids={rows.map((row) => row.id)} />
          ),
          [labelKey(common("label.inStock"))]: stockOf,
        }}
      />
    </Card>
  )
}

function Collections(): ReactElement {
  const [isAdding, setAdding] = useState(false)
  return (
    <Card
      title={t("collections.title")}
      hint={<Link to="/a/products">{common("label.products")}</Link>}
      actions={
        <Button variant="secondary" size="small" onClick={() => setAdding(true)}>
          {t("collections.new")}
        </Button>
      }
    >
      <div className="small:px-8 overflow-x-auto px-4 pb-6">
        <CollectionsTable />
      </div>
      {isAdding && <AddCollectionModal onClose={() => setAdding(false)} />}
    </Card>
  )
}

export default function ProductListPage(): ReactElement {
  const [[view], [modal]] = [useSearchParam("view"), useSearchParam("modal")]
  if (modal === "new") return <Navigate to="/a/products/new" replace />
  return (
    <Stack>
      <Zone name="product.list.before" />
      {view === "collections" && !isStaff() ? <Collections /> : <Products />}
      <Zone name="product.list.after" />
    </Stack>
  )
}
