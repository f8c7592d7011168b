import type { ReactElement } from "react"
import { t } from "../messages"
import { Explanation } from "./step"

export const SetupFinished = (): ReactElement => (
  <Explanation>{t("onboarding.finished.hint")}</Explanation>
)
