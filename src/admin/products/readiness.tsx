import { StatusBadge } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { Readiness, ReadinessProblem, ReadyProduct } from "../../types/readiness"
import { useGet } from "../shared/api"
import { Card, Link, Note } from "../shared/layout"
import { isStaff } from "../shell/role"
import { t } from "./messages"

/** The link to the page on which a problem can be fixed, and the link's text. */
function fixFor({ code, region_id }: ReadinessProblem, id: string): [to: string, text: string] {
  const page = `/a/products/${id}`
  if (code === "no_price" && !region_id)
    return isStaff()
      ? ["/a/overview", t("readiness.fix.waitForRegion")]
      : ["/a/settings/markets", t("readiness.fix.addRegion")]
  const fixes: Record<typeof code, [string, string]> = {
    not_published: [`${page}#top`, t("readiness.fix.seeStatus")],
    store_not_selling: [
      isStaff() ? "/a/settings/store-profile" : "/a/stores",
      t("readiness.fix.seeStore"),
    ],
    no_variant: [`${page}#variants`, t("readiness.fix.addVariant")],
    no_price: [`${page}#variants`, t("readiness.fix.setPrice")],
    variant_without_price: [`${page}#variants`, t("readiness.fix.setPrice")],
    no_stock: [`${page}#variants`, t("readiness.fix.addStock")],
    no_shipping: ["/a/settings/shipping", t("readiness.fix.addShipping")],
    no_sales_channel: [`${page}#organization`, t("readiness.fix.chooseSalesChannel")],
  }
  return fixes[code]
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
      const [to, text] = fixFor(problem, id)
      return (
        <li key={problem.message}>
          {problem.message} <Link to={to}>{text}</Link>
        </li>
      )
    })}
  </ul>
)

/** One problem of each kind. A kind that several markets have says how many. */
export function byKind(problems: ReadinessProblem[]): ReadinessProblem[] {
  return [...new Set(problems.map(({ code }) => code))].map((code) => {
    const alike = problems.filter((problem) => problem.code === code)
    const key = `readiness.inMarkets.${code}` as const
    return alike.length > 1 && t.has(key)
      ? { ...alike[0], message: t(key, { count: alike.length }) }
      : alike[0]
  })
}

const isAboutVariant = ({ code }: ReadinessProblem): boolean => code === "variant_without_price"

const BuyableBadge = ({ buyable, problems }: Readiness): ReactElement => (
  <StatusBadge
    color={buyable ? (problems.length ? "orange" : "green") : "red"}
    className="whitespace-nowrap"
  >
    {buyable
      ? problems.length
        ? t(problems.some(isAboutVariant) ? "readiness.someVariants" : "readiness.inSomeRegions")
        : t("readiness.yes")
      : t("readiness.no")}
  </StatusBadge>
)

/** All the cells of a page share one request. */
export function ReadinessCell({ id, ids }: { id: string; ids: string[] }): ReactElement | null {
  const found = useGet<{ products: ReadyProduct[] }>("/readiness", { id: ids }).data?.products.find(
    (each) => each.id === id,
  )
  return found ? (
    <div className="text-start">
      <BuyableBadge {...found} />
      <Problems id={id} problems={byKind(found.problems)} />
    </div>
  ) : null
}

export function ReadinessCard({ id }: { id: string }): ReactElement | null {
  const { buyable, problems = [] } =
    useGet<{ readiness: Readiness }>(`/products/${id}/readiness`).data?.readiness ?? {}
  if (!problems.length) return null
  return (
    <Card
      title={
        buyable
          ? t(
              problems.some(isAboutVariant)
                ? "readiness.notEveryVariant"
                : "readiness.notEverywhere",
            )
          : t("readiness.nowhere")
      }
      className="!bg-yellow-5"
    >
      <Note>
        <Problems {...{ id, problems }} />
      </Note>
    </Card>
  )
}
