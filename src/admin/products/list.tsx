import type { Product } from "@medusajs/medusa"
import { Button } from "@medusajs/ui"
import AddCollectionModal from "medusa-dashboard/components/templates/collection-modal"
import CollectionsTable from "medusa-dashboard/components/templates/collections-table"
import { useState, type ReactElement, type ReactNode } from "react"
import { Filter, optionsOf, Search, type Option } from "../shared/fields"
import { Action } from "../shared/form"
import { OMITTED } from "../shared/format"
import { Card, Filters, Link, Stack } from "../shared/layout"
import { useSearchParam } from "../shared/search-param"
import { useStoreFilter } from "../shared/store-filter"
import { forEachRow, PagedTable } from "../shared/table"
import { Status } from "../shared/values"
import { Zone } from "../shared/zone"
import { isStaff } from "../shell/role"
import { NewProduct } from "./new-product"
import { smallPicture } from "./pictures"
import { ReadinessCell } from "./readiness"
import { useNeedsReview } from "./review"

const STATUSES: Option[] = [
  ["", "Any status"],
  ...optionsOf("published", "draft", "proposed", "rejected"),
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
    : "Not counted"
}

function SetStatus({
  products,
  status,
}: {
  products: Product[]
  status: "published" | "draft"
}): ReactElement {
  const needsReview = useNeedsReview()
  return (
    <Action
      label={status === "published" ? "Publish" : "Unpublish"}
      hint={
        status === "draft"
          ? "Shoppers no longer see them."
          : needsReview
            ? "They go to the marketplace for approval."
            : "Shoppers see them at once."
      }
      onSubmit={(_, api) =>
        forEachRow(products, titleOf, ({ id }) => api.post(`/products/${id}`, { status }))
      }
    />
  )
}

function Products(): ReactElement {
  const [[q, setQ], [status, setStatus], { store_id, filter, column }] = [
    useSearchParam("q"),
    useSearchParam("status"),
    useStoreFilter(),
  ]
  return (
    <Card
      title="Products"
      hint={!isStaff() && <Link to="/a/products?view=collections">Collections</Link>}
      actions={
        <>
          <Zone name="product.list.actions" />
          <NewProduct />
        </>
      }
    >
      <Filters>
        <Search label="Search products" value={q} onChange={setQ} />
        <Filter label="Status" value={status} options={STATUSES} onChange={setStatus} />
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
          fields: "id,title,thumbnail,status,store_id",
          expand: "variants",
        }}
        empty={q || status ? "No product matches." : "No products yet. Add one, or import a file."}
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
          Product: (product) => <ProductName {...product} />,
          Store: column,
          Status: ({ status }) => <Status of={status} />,
          "Can be bought": ({ id }, rows) => (
            <ReadinessCell id={id} ids={rows.map((row) => row.id)} />
          ),
          "In stock": stockOf,
        }}
      />
    </Card>
  )
}

function Collections(): ReactElement {
  const [isAdding, setAdding] = useState(false)
  return (
    <Card
      title="Collections"
      hint={<Link to="/a/products">Products</Link>}
      actions={
        <Button variant="secondary" size="small" onClick={() => setAdding(true)}>
          New collection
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
  const [view] = useSearchParam("view")
  return (
    <Stack>
      <Zone name="product.list.before" />
      {view === "collections" && !isStaff() ? <Collections /> : <Products />}
      <Zone name="product.list.after" />
    </Stack>
  )
}
