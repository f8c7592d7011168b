import type { RouteConfig } from "@medusajs/admin"
import { CheckCircleSolid } from "@medusajs/icons"
import type { Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { formatTime } from "../../../../../admin/shared/format"
import { Card, Link } from "../../../../../admin/shared/layout"
import { PagedTable, RowActions } from "../../../../../admin/shared/table"
import { StoreLink } from "../../../../../admin/shared/values"
import { ProductDecision } from "../../product-decision"

const ApprovalsPage = (): ReactElement => {
  return (
    <Card title="Products to approve" hint="Those that have waited longest come first.">
      <PagedTable<Product>
        path="/products"
        list="products"
        query={{ "status[]": "proposed", order: "updated_at", expand: "type" }}
        empty="No product is waiting."
        columns={{
          Product: ({ id, title, thumbnail }) => (
            <span className="gap-small flex items-center">
              {thumbnail && (
                <img src={thumbnail} alt="" className="h-10 w-10 rounded object-cover" />
              )}
              <Link to={`/a/products/${id}`}>{title}</Link>
            </span>
          ),
          Store: ({ store_id }) => <StoreLink id={store_id} />,
          Changed: ({ updated_at }) => formatTime(updated_at),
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
