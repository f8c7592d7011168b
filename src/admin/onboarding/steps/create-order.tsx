import type { Order } from "@medusajs/medusa"
import { Button } from "@medusajs/ui"
import { useAdminCustomPost } from "medusa-react"
import type { ReactElement } from "react"
import { useNavigate } from "react-router-dom"
import { t } from "../messages"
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
        <Explanation>{t("onboarding.createOrder.storefrontHint")}</Explanation>
        <Actions>
          <StorefrontLink onboarding={onboarding}>
            {t("onboarding.createOrder.inStorefront")}
          </StorefrontLink>
        </Actions>
      </>
    )
  }

  const product_id = onboarding.product?.id
  return (
    <>
      <Explanation>{t("onboarding.createOrder.sampleHint")}</Explanation>
      {isCurrent && (
        <Actions>
          <Button isLoading={sample.isLoading} onClick={() => sample.mutate({ product_id })}>
            {t("onboarding.createOrder.sample")}
          </Button>
        </Actions>
      )}
    </>
  )
}
