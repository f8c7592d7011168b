import type { ReactElement } from "react"
import { HOME } from "../shell/page-access"
import { Card, Link, Note } from "./layout"
import { t } from "./messages"

export const NotFound = (): ReactElement => (
  <Card title={t("notFound.title")} hint={t("notFound.hint")}>
    <Note>
      <Link to={HOME}>{t("notFound.goHome")}</Link>
    </Note>
  </Card>
)
