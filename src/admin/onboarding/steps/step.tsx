import { Button, Text } from "@medusajs/ui"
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
  onboarding: { product, type, storefront_url },
  onOpen,
  children,
}: Pick<StepProps, "onboarding"> & { onOpen?(): void; children: ReactNode }): ReactElement {
  const path = product?.handle ? `/products/${encodeURIComponent(product.handle)}` : "/"
  return (
    <Button asChild>
      <a
        href={type === "nextjs" ? `${storefront_url}${path}?onboarding=true` : path}
        target="_blank"
        rel="noreferrer"
        onClick={onOpen}
      >
        {children}
      </a>
    </Button>
  )
}
