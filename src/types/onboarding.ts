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

export interface OnboardingResponse {
  status: OnboardingStatus
  type: OnboardingType
  storefront_url: string
}
