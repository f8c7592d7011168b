export const ONBOARDING_STEPS = [
  "create_product",
  "preview_product",
  "create_order",
  "setup_finished",
] as const

export type OnboardingStep = (typeof ONBOARDING_STEPS)[number]

export type OnboardingStepId = OnboardingStep | `${OnboardingStep}_nextjs`

export type OnboardingType = "default" | "nextjs"

export interface OnboardingStatus {
  id: string
  store_id: string | null
  /** Null until the onboarding has started. */
  current_step: OnboardingStepId | null
  is_complete: boolean
  product_id: string | null
  order_id: string | null
}

export type OnboardingUpdate = Partial<Omit<OnboardingStatus, "id" | "store_id">>

export interface OnboardingProduct {
  id: string
  title: string
  handle: string | null
  thumbnail: string | null
}

export interface OnboardingResponse {
  status: OnboardingStatus
  /** The product that the preview step shows. */
  product: OnboardingProduct | null
  type: OnboardingType
  storefront_url: string
}

export const stepOf = (id: string | null): OnboardingStep | undefined =>
  ONBOARDING_STEPS.find((step) => id === step || id === `${step}_nextjs`)

export const stepIdOf = (step: OnboardingStep, type: OnboardingType): OnboardingStepId =>
  type === "nextjs" ? `${step}_nextjs` : step

/** The step's position among the steps, or -1 before the onboarding has begun. */
export const rankOf = (step?: OnboardingStep): number =>
  step ? ONBOARDING_STEPS.indexOf(step) : -1
