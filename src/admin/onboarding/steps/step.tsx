import { Button, Text } from "@medusajs/ui"
import { useAdminProduct } from "medusa-react"
import type { ReactElement, ReactNode } from "react"
import type { Onboarding } from "../use-onboarding"

export interface StepProps {
  onboarding: Onboarding
  /** False for a step that is done, and has been opened again. */
  isCurrent: boolean
}

export const Explanation = ({ children }: { children: ReactNode }): ReactElement => (
  <Text className="text-ui-fg-subtle">{children}</Text>
)

export const Actions = ({ children }: { children: ReactNode }): ReactElement => (
  <div className="gap-xsmall mt-small flex flex-wrap">{children}</div>
)

/** Opens the onboarding's product in the Next.js storefront, or in the shop. */
export function StorefrontLink({
  onboarding: { status, storefront_url },
  inShop,
  children,
}: Pick<StepProps, "onboarding"> & { inShop?: boolean; children: ReactNode }): ReactElement {
  const { product } = useAdminProduct(status.product_id ?? "", undefined, {
    enabled: Boolean(status.product_id),
  })
  const path = product?.handle ? `/products/${encodeURIComponent(product.handle)}` : "/"
  return (
    <Button asChild variant={inShop ? "secondary" : "primary"}>
      <a
        href={inShop ? path : `${storefront_url}${path}?onboarding=true`}
        target="_blank"
        rel="noreferrer"
      >
        {children}
      </a>
    </Button>
  )
}
