import { StatusBadge } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { Readiness, ReadinessProblem, ReadyProduct } from "../../types/readiness"
import { useGet } from "../shared/api"
import { Card, Link, Note } from "../shared/layout"
import { isStaff } from "../shell/role"

/** Where each problem is mended, and what that is called. */
function cureOf({ code, region_id }: ReadinessProblem, id: string): [to: string, text: string] {
  const page = `/a/products/${id}`
  if (code === "no_price" && !region_id)
    return isStaff()
      ? ["/a/overview", "The marketplace has to add one"]
      : ["/a/settings/regions", "Add a region"]
  const cures: Record<typeof code, [string, string]> = {
    not_published: [`${page}#top`, "See its status"],
    store_not_selling: [isStaff() ? "/a/settings/store-profile" : "/a/stores", "See the store"],
    no_variant: [`${page}#variants`, "Add one"],
    no_price: [`${page}#variants`, "Set a price"],
    no_stock: [`${page}#variants`, "Add stock"],
    no_shipping: ["/a/settings/shipping", "Add shipping"],
    no_sales_channel: [`${page}#organization`, "Choose one"],
  }
  return cures[code]
}

export const Problems = ({
  id,
  problems,
}: {
  id: string
  problems: ReadinessProblem[]
}): ReactElement => (
  <ul>
    {problems.map((problem) => {
      const [to, text] = cureOf(problem, id)
      return (
        <li key={problem.message}>
          {problem.message} <Link to={to}>{text}</Link>
        </li>
      )
    })}
  </ul>
)

const Verdict = ({ buyable, problems }: Readiness): ReactElement => (
  <StatusBadge
    color={buyable ? (problems.length ? "orange" : "green") : "red"}
    className="whitespace-nowrap"
  >
    {buyable ? (problems.length ? "In some regions" : "Yes") : "No"}
  </StatusBadge>
)

/** All the cells of a page share one request. */
export function ReadinessCell({ id, ids }: { id: string; ids: string[] }): ReactElement | null {
  const found = useGet<{ products: ReadyProduct[] }>("/readiness", { id: ids }).data?.products.find(
    (each) => each.id === id,
  )
  return found ? (
    <div>
      <Verdict {...found} />
      <Problems id={id} problems={found.problems.slice(0, 2)} />
    </div>
  ) : null
}

export function ReadinessCard({ id }: { id: string }): ReactElement | null {
  const { buyable, problems = [] } =
    useGet<{ readiness: Readiness }>(`/products/${id}/readiness`).data?.readiness ?? {}
  if (!problems.length) return null
  return (
    <Card
      title={buyable ? "It cannot be bought everywhere" : "Nobody can buy it now"}
      className="!bg-yellow-5"
    >
      <Note>
        <Problems {...{ id, problems }} />
      </Note>
    </Card>
  )
}
