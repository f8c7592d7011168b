import type { OnboardingStep, OnboardingStepId, OnboardingType } from "../../types/onboarding"
import { t } from "./messages"

export const STEP_TITLES: Record<OnboardingStep, string> = {
  create_product: t("onboarding.createProduct.title"),
  preview_product: t("onboarding.preview.title"),
  create_order: t("onboarding.createOrder.title"),
  setup_finished: t("onboarding.finished.title"),
}

export const STEPS = Object.keys(STEP_TITLES) as OnboardingStep[]

export const stepOf = (id: string | null): OnboardingStep | undefined =>
  STEPS.find((step) => id === step || id === `${step}_nextjs`)

export const idOf = (step: OnboardingStep, type: OnboardingType): OnboardingStepId =>
  type === "nextjs" ? `${step}_nextjs` : step

/** The step's position among the steps, or -1 before the onboarding has begun. */
export const rankOf = (step?: OnboardingStep): number => (step ? STEPS.indexOf(step) : -1)
