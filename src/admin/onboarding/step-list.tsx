import { CheckCircleSolid, ChevronDown, ChevronRight, CircleDottedLine } from "@medusajs/icons"
import * as Accordion from "@radix-ui/react-accordion"
import type { ComponentType, ReactElement } from "react"
import { Link } from "react-router-dom"
import { rankOf, type OnboardingStep } from "../../types/onboarding"
import { t } from "./messages"
import { CreateOrder } from "./steps/create-order"
import { CreateProduct } from "./steps/create-product"
import { PreviewProduct } from "./steps/preview-product"
import type { StepProps } from "./steps/step"
import type { ChecklistItem } from "./use-checklist"
import type { Onboarding } from "./use-onboarding"

export interface Step {
  id: OnboardingStep
  text: string
  Content: ComponentType<StepProps>
  isDone: boolean
}

const STEPS: Omit<Step, "isDone">[] = [
  { id: "create_product", text: t("onboarding.createProduct.title"), Content: CreateProduct },
  { id: "preview_product", text: t("onboarding.preview.title"), Content: PreviewProduct },
  { id: "create_order", text: t("onboarding.createOrder.title"), Content: CreateOrder },
]

/** There are no steps once the onboarding is complete or canceled. */
export const stepsOf = ({ status, step }: Onboarding): Step[] =>
  status.is_complete
    ? []
    : STEPS.map((each) => ({ ...each, isDone: rankOf(each.id) < rankOf(step) }))

const ITEM = "border-ui-border-base small:px-8 border-t px-4"
const ROW = "gap-small txt-compact-small-plus flex min-h-[44px] w-full items-center py-2 text-start"

const Label = ({ text, isDone }: { text: string; isDone: boolean }): ReactElement => (
  <>
    <span
      role="img"
      aria-label={t(isDone ? "checklist.done" : "checklist.toDo")}
      className={isDone ? "text-emerald-60" : "text-grey-50"}
    >
      {isDone ? <CheckCircleSolid /> : <CircleDottedLine />}
    </span>
    <span className={isDone ? "text-ui-fg-subtle grow font-normal" : "grow"}>{text}</span>
  </>
)

function StepItem({ step, onboarding }: { step: Step; onboarding: Onboarding }): ReactElement {
  const isCurrent = step.id === onboarding.step
  const isReached = isCurrent || step.isDone
  return (
    <Accordion.Item asChild value={step.id} disabled={!isReached}>
      <li className={ITEM}>
        <Accordion.Header>
          <Accordion.Trigger className={`${ROW} group`}>
            <Label {...step} />
            {isReached && (
              <ChevronDown className="text-ui-fg-muted shrink-0 group-data-[state=open]:rotate-180" />
            )}
          </Accordion.Trigger>
        </Accordion.Header>
        <Accordion.Content className="pb-base ps-8">
          <step.Content {...{ onboarding, isCurrent }} />
        </Accordion.Content>
      </li>
    </Accordion.Item>
  )
}

const SetupItem = ({ item }: { item: ChecklistItem }): ReactElement => (
  <li className={ITEM}>
    {item.to && !item.isDone ? (
      <Link to={item.to} className={ROW}>
        <Label {...item} />
        <ChevronRight className="text-ui-fg-muted shrink-0 rtl:rotate-180" />
      </Link>
    ) : (
      <div className={ROW}>
        <Label {...item} />
      </div>
    )}
  </li>
)

/** The onboarding's steps and the setup checklist, as one list. */
export function StepList({
  onboarding,
  checklist,
}: {
  onboarding: Onboarding
  checklist: ChecklistItem[]
}): ReactElement {
  const { step } = onboarding
  return (
    // A new key remounts the accordion, which then opens the step that has just been reached.
    <Accordion.Root asChild key={step} type="single" collapsible defaultValue={step}>
      <ul>
        {stepsOf(onboarding).map((each) => (
          <StepItem key={each.id} step={each} onboarding={onboarding} />
        ))}
        {checklist.map((item) => (
          <SetupItem key={item.text} item={item} />
        ))}
      </ul>
    </Accordion.Root>
  )
}
