import type { OnboardingStep, OnboardingStepId, OnboardingType } from "../../types/onboarding"

export const STEP_TITLES: Record<OnboardingStep, string> = {
  create_product: "Create a product",
  preview_product: "Preview it in the storefront",
  create_order: "Create an order",
  setup_finished: "Setup finished",
}

export const STEPS = Object.keys(STEP_TITLES) as OnboardingStep[]

export const stepOf = (id: string | null): OnboardingStep | undefined =>
  STEPS.find((step) => id === step || id === `${step}_nextjs`)

export const idOf = (step: OnboardingStep, type: OnboardingType): OnboardingStepId =>
  type === "nextjs" ? `${step}_nextjs` : step

/** -1 until the onboarding is begun. */
export const rankOf = (step?: OnboardingStep): number => (step ? STEPS.indexOf(step) : -1)
