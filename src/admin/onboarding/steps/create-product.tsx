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
        Add your own with a title, a picture, a price and its stock. Or start with a sample, which
        has no stock, so nobody can buy it.
      </Explanation>
      {isCurrent && (
        <Actions>
          <Button isLoading={sample.isLoading} onClick={() => sample.mutate({})}>
            Create sample product
          </Button>
          <Button variant="secondary" onClick={() => navigate("/a/products?modal=new")}>
            Add your own
          </Button>
        </Actions>
      )}
    </>
  )
}
