import { Button } from "@medusajs/ui"
import { useProducts } from "medusa-react"
import type { ReactElement } from "react"
import { Link } from "../../shared/layout"
import { useMarketplace } from "../../shared/marketplace"
import { t } from "../messages"
import { ApiPreview } from "./api-preview"
import { Actions, Explanation, StorefrontLink, type StepProps } from "./step"

const LIVE = { cacheTime: 0, refetchInterval: 5000 }

export function PreviewProduct({ onboarding, isCurrent }: StepProps): ReactElement {
  const {
    status: { store_id },
    product,
  } = onboarding
  const inStorefront = onboarding.type === "nextjs"
  const hasShop = Boolean(useMarketplace()?.shop_url)
  const filter = { ...(store_id && { store_id }), ...(product && { id: product.id }) }
  const { products, count, isError } = useProducts(filter, LIVE)
  const hasLink = inStorefront || (hasShop && Boolean(count))
  const finish = (): void => void (isCurrent && onboarding.moveTo("create_order"))

  function visibility(): string {
    if (isError) return t("onboarding.preview.failed")
    if (!products) return t("onboarding.preview.checking")
    return t(count ? "onboarding.preview.listed" : "onboarding.preview.notListed")
  }

  return (
    <>
      {product && (
        <div className="gap-small flex items-center">
          {product.thumbnail && (
            <img
              src={product.thumbnail}
              alt=""
              className="bg-grey-10 h-16 w-16 shrink-0 rounded-lg object-cover"
            />
          )}
          <div className="txt-compact-small-plus min-w-0 [overflow-wrap:anywhere]">
            <Link to={`/a/products/${product.id}`}>{product.title}</Link>
            <Explanation>{visibility()}</Explanation>
          </div>
        </div>
      )}
      <Actions>
        {hasLink && (
          <StorefrontLink onboarding={onboarding} onOpen={finish}>
            {t(inStorefront ? "onboarding.preview.openStorefront" : "onboarding.preview.openShop")}
          </StorefrontLink>
        )}
        {isCurrent && (
          <Button
            variant={hasLink ? "secondary" : "primary"}
            disabled={onboarding.isSaving}
            onClick={finish}
          >
            {t("onboarding.nextStep")}
          </Button>
        )}
      </Actions>
      {products && <ApiPreview filter={filter} answer={{ products, count }} />}
    </>
  )
}
