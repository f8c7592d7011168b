import type { WidgetProps } from "@medusajs/admin"
import type { Order, Product } from "@medusajs/medusa"
import { Button, clx, Container, Heading, Text } from "@medusajs/ui"
import { useState, type ReactElement } from "react"
import { useMatch } from "react-router-dom"
import { t } from "../onboarding/messages"
import { StepList, stepsOf } from "../onboarding/step-list"
import { useChecklist } from "../onboarding/use-checklist"
import { useOnboarding } from "../onboarding/use-onboarding"
import { useStepLink } from "../onboarding/use-step-link"
import type { WidgetConfig } from "../shared/widget-config"

type Props = WidgetProps & { product?: Product; order?: Order }

const isWideScreen = (): boolean => window.matchMedia("(min-width: 1024px)").matches

/**
 * The overview shows the whole list, and the other pages show one line that unfolds. After the
 * onboarding is canceled, the overview still lists what has to be set up before a sale.
 */
const OnboardingWidget = ({ notify, product, order }: Props): ReactElement | null => {
  const onboarding = useOnboarding(notify)
  const isOverview = Boolean(useMatch("/a/overview"))
  const isWanted = isOverview || onboarding?.status.is_complete === false
  const checklist = useChecklist(isWanted)
  const isLinked = useStepLink(onboarding, { product_id: product?.id, order_id: order?.id })
  const [isUnfolded, setUnfolded] = useState<boolean>()
  if (!isWanted || !onboarding || !checklist) return null

  const items = [...stepsOf(onboarding), ...checklist]
  const done = items.filter(({ isDone }) => isDone).length
  if (done === items.length) return null

  const { is_complete } = onboarding.status
  const title = t(is_complete ? "checklist.title" : "onboarding.title")
  const isOpen = isOverview || (isUnfolded ?? (isLinked && isWideScreen()))
  return (
    <Container
      role="region"
      aria-label={title}
      className="overflow-clip !p-0"
      data-testid="onboarding"
    >
      <div
        className={clx(
          "gap-small small:px-8 flex flex-wrap items-center justify-between px-4",
          isOverview ? "py-5" : "py-3",
        )}
      >
        <div className="gap-x-small flex flex-wrap items-baseline">
          <Heading level="h2">{title}</Heading>
          <Text size="small" className="text-ui-fg-subtle">
            {t("onboarding.progress", { done, count: items.length })}
          </Text>
        </div>
        <div className="gap-xsmall flex">
          {!is_complete && (
            <Button
              variant="transparent"
              size="small"
              className={clx(!isOpen && "max-small:hidden")}
              onClick={() => onboarding.save({ is_complete: true })}
            >
              {t("onboarding.cancel")}
            </Button>
          )}
          {!isOverview && (
            <Button
              variant="secondary"
              size="small"
              aria-expanded={isOpen}
              onClick={() => setUnfolded(!isOpen)}
            >
              {t(isOpen ? "onboarding.hideSteps" : "onboarding.showSteps")}
            </Button>
          )}
        </div>
      </div>
      {isOpen && <StepList {...{ onboarding, checklist }} />}
    </Container>
  )
}

export const config: WidgetConfig = {
  zone: [
    "overview.before",
    "product.list.before",
    "product.details.before",
    "order.list.before",
    "order.details.before",
  ],
}

export default OnboardingWidget
