import type { ReactElement } from "react"
import { settings } from "../../../platform/settings/settings"
import { Prose } from "../components/basics"
import { Icon } from "../components/icon"
import { useShop } from "../web/shop"

export const LegalTextPage = ({ title, text }: { title: string; text: string }): ReactElement => (
  <article className="measure">
    <h1>{title}</h1>
    <Prose text={text} hasHeadings />
  </article>
)

export function MessagePage({ title, text }: { title: string; text: string }): ReactElement {
  const { t } = useShop()
  return (
    <div className="empty">
      <Icon name="search" />
      <h1>{title}</h1>
      <p>{text}</p>
      {settings().shop && (
        <a className="button" href="/search">
          {t("home.start")}
        </a>
      )}
    </div>
  )
}
