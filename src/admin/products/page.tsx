import type { Product } from "@medusajs/medusa"
import { useAdminProduct } from "medusa-react"
import { useEffect, type ReactElement } from "react"
import { useLocation, useParams } from "react-router-dom"
import { BackLink, Columns, Loaded, Stack } from "../shared/layout"
import { omittedOf } from "../shared/omitted"
import { Zone } from "../shared/zone"
import { AttributesCard } from "./attributes"
import { GeneralCard } from "./general"
import { t } from "./messages"
import { OrganizationCard } from "./organization"
import { PicturesCard } from "./pictures"
import { ReadinessCard } from "./readiness"
import { VariantsCard } from "./variants"

function ProductView({ product }: { product: Product }): ReactElement {
  const { hash } = useLocation()
  useEffect(
    () => document.getElementById(hash.slice(1))?.scrollIntoView({ block: "center" }),
    [hash],
  )
  if (omittedOf(product).includes("variants")) return <GeneralCard product={product} />
  return (
    <>
      <Zone name="product.details.before" product={product} />
      <ReadinessCard id={product.id} />
      <GeneralCard product={product} />
      <VariantsCard product={product} />
      <PicturesCard product={product} />
      <Columns>
        <OrganizationCard product={product} />
        <AttributesCard product={product} />
      </Columns>
      <Zone name="product.details.after" product={product} />
    </>
  )
}

export default function ProductPage(): ReactElement {
  const query = useAdminProduct(useParams().id ?? "", undefined, {
    staleTime: 0,
    refetchOnWindowFocus: true,
    retry: false,
  })
  return (
    <Stack>
      <BackLink to="/a/products">{t("products.back")}</BackLink>
      <Loaded query={query} missing={t("products.missing")}>
        {() => <ProductView product={query.product as Product} />}
      </Loaded>
    </Stack>
  )
}
