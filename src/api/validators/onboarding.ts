import { IsBoolean, IsIn, IsOptional } from "class-validator"
import {
  ONBOARDING_STEPS,
  type OnboardingStepId,
  type OnboardingUpdate,
} from "../../types/onboarding"
import { IfGiven, OptionalId } from "./decorators"

const STEP_IDS = ONBOARDING_STEPS.flatMap((step) => [step, `${step}_nextjs`])

export class AdminPostOnboardingReq implements OnboardingUpdate {
  @IsOptional() @IsIn(STEP_IDS) current_step?: OnboardingStepId | null
  @IfGiven() @IsBoolean() is_complete?: boolean
  @OptionalId() product_id?: string | null
  @OptionalId() order_id?: string | null
}

export class AdminPostSampleOrderReq {
  @OptionalId() product_id?: string | null
}
