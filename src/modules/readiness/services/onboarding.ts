import { Uses } from "../../../platform/uses"
import CoreOnboardingService from "../../../services/onboarding"
import type ReadinessService from "./readiness"

/** Keeps the onboarding open until the setup checklist is done too. */
export default class OnboardingService extends CoreOnboardingService {
  @Uses() protected readonly readinessService!: ReadinessService

  protected override async isSetUp(): Promise<boolean> {
    return Object.values(await this.readinessService.checklist()).every(Boolean)
  }
}
