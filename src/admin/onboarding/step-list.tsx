import { CheckCircleSolid, ChevronDown, CircleDottedLine, CircleHalfSolid } from "@medusajs/icons"
import { Text } from "@medusajs/ui"
import * as Accordion from "@radix-ui/react-accordion"
import type { ComponentType, ReactElement } from "react"
import type { OnboardingStep } from "../../types/onboarding"
import { STEPS, STEP_TITLES, rankOf } from "./progress"
import { CreateOrder } from "./steps/create-order"
import { CreateProduct } from "./steps/create-product"
import { PreviewProduct } from "./steps/preview-product"
import { SetupFinished } from "./steps/setup-finished"
import type { StepProps } from "./steps/step"
import type { Onboarding } from "./use-onboarding"

const CONTENTS: Record<OnboardingStep, ComponentType<StepProps>> = {
  create_product: CreateProduct,
  preview_product: PreviewProduct,
  create_order: CreateOrder,
  setup_finished: SetupFinished,
}

function Step({
  step,
  onboarding,
}: {
  step: OnboardingStep
  onboarding: Onboarding
}): ReactElement {
  const Content = CONTENTS[step]
  const ahead = rankOf(step) - rankOf(onboarding.step)
  const Icon = ahead < 0 ? CheckCircleSolid : ahead === 0 ? CircleHalfSolid : CircleDottedLine

  return (
    <Accordion.Item value={step} disabled={ahead > 0} className="border-ui-border-base border-t">
      <Accordion.Header>
        <Accordion.Trigger className="gap-small py-small group flex w-full items-center text-left">
          <Icon className={ahead > 0 ? "text-ui-fg-muted" : "text-ui-fg-interactive"} />
          <Text as="span" weight="plus" className="grow">
            {STEP_TITLES[step]}
          </Text>
          {ahead <= 0 && (
            <ChevronDown className="text-ui-fg-muted group-data-[state=open]:rotate-180" />
          )}
        </Accordion.Trigger>
      </Accordion.Header>
      <Accordion.Content className="pb-base pl-xlarge">
        <Content onboarding={onboarding} isCurrent={ahead === 0} />
      </Accordion.Content>
    </Accordion.Item>
  )
}

export function StepList({ onboarding }: { onboarding: Onboarding }): ReactElement {
  const { step } = onboarding
  return (
    // A new key remounts the accordion, which then opens the step that has just been reached.
    <Accordion.Root key={step} type="single" collapsible defaultValue={step} className="mt-base">
      {STEPS.map((each) => (
        <Step key={each} step={each} onboarding={onboarding} />
      ))}
    </Accordion.Root>
  )
}
