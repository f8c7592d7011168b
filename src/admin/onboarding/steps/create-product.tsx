import type { Product } from "@medusajs/medusa"
import { Button } from "@medusajs/ui"
import { useAdminCustomPost } from "medusa-react"
import type { ReactElement } from "react"
import { useNavigate } from "react-router-dom"
import { t } from "../messages"
import { Actions, Explanation, type StepProps } from "./step"

export function CreateProduct({ onboarding, isCurrent }: StepProps): ReactElement {
  const navigate = useNavigate()
  const sample = useAdminCustomPost<object, { product: Product }>(
    "/onboarding/sample-product",
    [],
    { product: true },
    {
      onSuccess: ({ product }) => navigate(`/a/products/${product.id}`),
      onError: onboarding.showError,
    },
  )

  return (
    <>
      <Explanation>{t("onboarding.createProduct.hint")}</Explanation>
      {isCurrent && (
        <Actions>
          <Button isLoading={sample.isLoading} onClick={() => sample.mutate({})}>
            {t("onboarding.createProduct.sample")}
          </Button>
          <Button variant="secondary" onClick={() => navigate("/a/products?modal=new")}>
            {t("onboarding.createProduct.own")}
          </Button>
        </Actions>
      )}
    </>
  )
}
