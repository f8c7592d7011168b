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
      onSuccess: ({ product }) => onboarding.moveTo("preview_product", { product_id: product.id }),
      onError: onboarding.showError,
    },
  )

  return (
    <>
      <Explanation>{t("onboarding.createProduct.hint")}</Explanation>
      {isCurrent && (
        <Actions>
          <Button onClick={() => navigate("/a/products/new")}>
            {t("onboarding.createProduct.own")}
          </Button>
          <Button
            variant="secondary"
            isLoading={sample.isLoading || onboarding.isSaving}
            onClick={() => sample.mutate({})}
          >
            {t("onboarding.createProduct.sample")}
          </Button>
        </Actions>
      )}
    </>
  )
}
