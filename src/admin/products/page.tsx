import type { Product } from "@medusajs/medusa"
import { useAdminProduct } from "medusa-react"
import { useEffect, useState, type ReactElement } from "react"
import { Navigate, useLocation, useParams } from "react-router-dom"
import { BackLink, Loaded, Stack } from "../shared/layout"
import { omittedOf } from "../shared/omitted"
import { RestartFormContext } from "../shared/publish"
import { mayDiscardEdits } from "../shared/unsaved-edits"
import { Zone } from "../shared/zone"
import { GeneralCard } from "./general"
import { t } from "./messages"
import { useOffers } from "./offers"
import { ProductForm } from "./product-form"
import { ReadinessCard } from "./readiness"

function NewProduct(): ReactElement {
  const [offers, [resets, setResets], [createdId, setCreatedId]] = [
    useOffers({ limit: 1 }),
    useState(0),
    useState(""),
  ]
  if (createdId) return <Navigate to={`/a/products/${createdId}`} replace />
  return (
    <Loaded query={offers}>
      {(loaded) => (
        <ProductForm
          key={resets}
          offers={loaded}
          onSaved={setCreatedId}
          onDiscard={() => setResets(resets + 1)}
        />
      )}
    </Loaded>
  )
}

function ProductView({
  product,
  restarts,
  reload,
}: {
  product: Product
  restarts: number
  reload(): Promise<unknown>
}): ReactElement {
  const [offers, { hash }] = [useOffers({ id: product.id }), useLocation()]
  const [form, setForm] = useState({ key: 0, isSaved: false })
  useEffect(
    () => void document.getElementById(hash.slice(1))?.scrollIntoView({ block: "center" }),
    [hash, offers.isSuccess],
  )
  const restart = (isSaved: boolean): void => setForm({ key: form.key + 1, isSaved })
  const discard = (): void =>
    void Promise.all([reload(), offers.refetch()]).then(() => restart(false))

  if (omittedOf(product).includes("variants")) return <GeneralCard {...{ product, restarts }} />
  return (
    <>
      <Zone name="product.details.before" product={product} />
      <ReadinessCard id={product.id} />
      <GeneralCard key={form.key} {...{ product, restarts }} />
      <div
        onChange={() => setForm({ ...form, isSaved: false })}
        onClick={() => form.isSaved && setForm({ ...form, isSaved: false })}
      >
        <Loaded query={offers}>
          {(loaded) => (
            <ProductForm
              key={form.key + restarts}
              product={product}
              offers={loaded}
              onSaved={() => restart(true)}
              onDiscard={discard}
            />
          )}
        </Loaded>
      </div>
      <p
        role="status"
        className="txt-compact-small-plus bg-grey-90 fixed bottom-6 end-6 z-20 rounded-lg px-3 py-2 text-white empty:hidden"
      >
        {form.isSaved && t("stock.saved")}
      </p>
      <Zone name="product.details.after" product={product} />
    </>
  )
}

function StoredProduct({ id }: { id: string }): ReactElement {
  const query = useAdminProduct(id, undefined, {
    cacheTime: 0,
    staleTime: 0,
    refetchOnWindowFocus: true,
    retry: false,
  })
  const [restarts, setRestarts] = useState(0)
  const restart = (): void => void (mayDiscardEdits() && setRestarts((count) => count + 1))
  return (
    <Loaded query={query} missing={t("products.missing")}>
      {() => (
        <RestartFormContext.Provider value={restart}>
          <ProductView
            product={query.product as Product}
            restarts={restarts}
            reload={query.refetch}
          />
        </RestartFormContext.Provider>
      )}
    </Loaded>
  )
}

export default function ProductPage(): ReactElement {
  const { id = "" } = useParams()
  return (
    <Stack>
      <BackLink to="/a/products">{t("products.back")}</BackLink>
      {id === "new" ? <NewProduct /> : <StoredProduct key={id} id={id} />}
    </Stack>
  )
}
