import type { ReactElement } from "react"
import { Card } from "../../../../admin/shared/layout"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { useLocalesToTranslate } from "../../../translations/admin/locales"
import { t } from "../messages"
import { TranslationFiles } from "../translation-files"

const MarketplaceTranslationFilesWidget = (): ReactElement | null =>
  useLocalesToTranslate().length ? (
    <Card
      title={t("translationFiles.title")}
      hint={t("translationFiles.marketplaceHint")}
      actions={<TranslationFiles />}
    />
  ) : null

export const config: WidgetConfig = { zone: "marketplace.details.after" }

export default MarketplaceTranslationFilesWidget
