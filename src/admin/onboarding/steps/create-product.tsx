import type { Product } from "@medusajs/medusa"
import { Button } from "@medusajs/ui"
import { useAdminCustomPost } from "medusa-react"
import type { ReactElement } from "react"
import { useNavigate } from "react-router-dom"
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
      <Explanation>
        Add your own with New Product on the Products page, give it a price and publish it. Or start
        with a sample, which you can edit or delete later.
      </Explanation>
      {isCurrent && (
        <Actions>
          <Button isLoading={sample.isLoading} onClick={() => sample.mutate({})}>
            Create sample product
          </Button>
          <Button variant="secondary" onClick={() => navigate("/a/products")}>
            Go to products
          </Button>
        </Actions>
      )}
    </>
  )
}
