import type { Order } from "@medusajs/medusa"
import { Button } from "@medusajs/ui"
import { useAdminCustomPost } from "medusa-react"
import type { ReactElement } from "react"
import { useNavigate } from "react-router-dom"
import { Actions, Explanation, StorefrontLink, type StepProps } from "./step"

export function CreateOrder({ onboarding, isCurrent }: StepProps): ReactElement {
  const navigate = useNavigate()
  const sample = useAdminCustomPost<{ product_id?: string }, { order: Order }>(
    "/onboarding/sample-order",
    [],
    { order: true },
    { onSuccess: ({ order }) => navigate(`/a/orders/${order.id}`), onError: onboarding.showError },
  )

  if (onboarding.type === "nextjs") {
    return (
      <>
        <Explanation>Buy your product in the storefront, then open the order here.</Explanation>
        <Actions>
          <StorefrontLink onboarding={onboarding}>Place an order in storefront</StorefrontLink>
        </Actions>
      </>
    )
  }

  const product_id = onboarding.status.product_id ?? undefined
  return (
    <>
      <Explanation>
        See what an order looks like. A sample order takes no stock and moves no money.
      </Explanation>
      {isCurrent && (
        <Actions>
          <Button isLoading={sample.isLoading} onClick={() => sample.mutate({ product_id })}>
            Create sample order
          </Button>
        </Actions>
      )}
    </>
  )
}
