import type { WidgetConfig, WidgetProps } from "@medusajs/admin"
import type { Order, Product } from "@medusajs/medusa"
import { Button, Container, Heading, Text } from "@medusajs/ui"
import { useState, type ReactElement } from "react"
import { SetupChecklist } from "../onboarding/checklist"
import { t } from "../onboarding/messages"
import { StepList } from "../onboarding/step-list"
import { useAutoAdvance } from "../onboarding/use-auto-advance"
import { useOnboarding } from "../onboarding/use-onboarding"
import { Columns } from "../shared/layout"
import { t as common } from "../shared/messages"

type Props = WidgetProps & { product?: Product; order?: Order }

const OnboardingWidget = ({ notify, product, order }: Props): ReactElement | null => {
  const onboarding = useOnboarding(notify)
  const [isThanking, setThanking] = useState(false)
  useAutoAdvance(onboarding, { product_id: product?.id, order_id: order?.id })

  if (!onboarding || (onboarding.status.is_complete && !isThanking)) return null
  const { status, step, isSaving, moveTo, save } = onboarding

  const complete = (): void => {
    setThanking(true)
    save({ is_complete: true })
  }

  return (
    <Container className="small:px-8 px-4" data-testid="onboarding">
      <div className="gap-base flex flex-wrap items-center justify-between">
        <div>
          <Heading level="h2">{t("onboarding.title")}</Heading>
          <Text className="text-ui-fg-subtle">
            {status.is_complete ? t("onboarding.completed") : t("onboarding.intro")}
          </Text>
        </div>
        <div className="gap-xsmall flex">
          {status.is_complete ? (
            <Button variant="secondary" onClick={() => setThanking(false)}>
              {common("action.close")}
            </Button>
          ) : step === "setup_finished" ? (
            <Button disabled={isSaving} onClick={complete}>
              {t("onboarding.complete")}
            </Button>
          ) : (
            <Button variant="secondary" onClick={() => save({ is_complete: true })}>
              {t("onboarding.cancel")}
            </Button>
          )}
          {!step && !status.is_complete && (
            <Button disabled={isSaving} onClick={() => moveTo("create_product")}>
              {t("onboarding.begin")}
            </Button>
          )}
        </div>
      </div>
      {!status.is_complete && (step || !(product || order)) && (
        <Columns>
          <div className="min-w-0">
            <StepList onboarding={onboarding} />
          </div>
          <div className="mt-base">
            <SetupChecklist />
          </div>
        </Columns>
      )}
    </Container>
  )
}

export const config: WidgetConfig = {
  zone: [
    "product.list.before",
    "product.details.before",
    "order.list.before",
    "order.details.before",
  ],
}

export default OnboardingWidget
