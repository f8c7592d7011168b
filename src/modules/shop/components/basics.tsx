import type { PropsWithChildren, ReactElement } from "react"
import type { CustomField, CustomFieldValues } from "../../../types/custom-fields"
import type { Hit } from "../../../types/search"
import { urlWith, pageNumber, useShop } from "../web/shop"
import { Icon, type IconName } from "./icon"

export const Notice = ({
  kind,
  children,
}: PropsWithChildren<{ kind: "problem" | "warning" | "success" }>): ReactElement => (
  <p className={`notice ${kind}`} role={kind === "problem" ? "alert" : "status"}>
    {children}
  </p>
)

/** The notices about what has changed in the cart. */
export const News = ({ news }: { news: string[] }): ReactElement => (
  <div id="news" className="stack">
    {news.map((text, index) => (
      <Notice key={index} kind="warning">
        {text}
      </Notice>
    ))}
  </div>
)

export const Empty = ({
  icon,
  title,
  children,
}: PropsWithChildren<{ icon: IconName; title: string }>): ReactElement => (
  <div className="empty">
    <Icon name={icon} />
    <h2>{title}</h2>
    {children}
  </div>
)

export function Section({
  title,
  more,
  id,
  children,
}: PropsWithChildren<{ title: string; more?: string; id?: string }>): ReactElement {
  const { t } = useShop()
  return (
    <section className="section" id={id}>
      <header>
        <h2>{title}</h2>
        {more && <a href={more}>{t("home.seeAll")}</a>}
      </header>
      {children}
    </section>
  )
}

/** Plain text in paragraphs. With `hasHeadings`, a line that starts with "# " is a heading. */
export const Prose = ({
  text,
  hasHeadings,
}: {
  text: string
  hasHeadings?: boolean
}): ReactElement => (
  <div className="prose">
    {(hasHeadings ? text.replace(/^# .*/gm, "\n$&\n") : text)
      .split(/\n\s*\n/)
      .map((part) => part.trim())
      .filter(Boolean)
      .map((part, index) =>
        hasHeadings && part.startsWith("# ") ? (
          <h2 key={index} dir="auto">
            {part.slice(2)}
          </h2>
        ) : (
          <p key={index} dir="auto">
            {part}
          </p>
        ),
      )}
  </div>
)

export function Breadcrumb({
  links,
}: {
  links: (false | null | [href: string, text: string])[]
}): ReactElement {
  const { t } = useShop()
  return (
    <nav className="breadcrumb" aria-label={t("nav.breadcrumb")}>
      <a href="/">{t("nav.home")}</a>
      {links.map(
        (link) =>
          link && (
            <a key={link[0]} href={link[0]}>
              {link[1]}
            </a>
          ),
      )}
    </nav>
  )
}

export function Pager({
  count,
  limit,
  anchor = "",
}: {
  count: number
  limit: number
  anchor?: string
}): ReactElement | null {
  const shop = useShop()
  const page = pageNumber(shop)
  const pages = Math.ceil(count / limit)
  if (pages < 2) return null
  const linkTo = (number: number): string =>
    urlWith(shop, { page: number > 1 ? number : undefined }) + anchor
  return (
    <nav className="pager" aria-label={shop.t("pages.label")}>
      {page > 1 && (
        <a className="button quiet" rel="prev" href={linkTo(page - 1)}>
          {shop.t("pages.previous")}
        </a>
      )}
      <span>{shop.t("pages.position", { page, pages })}</span>
      {page < pages && (
        <a className="button quiet" rel="next" href={linkTo(page + 1)}>
          {shop.t("pages.next")}
        </a>
      )}
    </nav>
  )
}

export function Stars({ rating }: { rating: number }): ReactElement {
  const full = Math.round(rating)
  return (
    <span className="stars" role="img" aria-label={useShop().t("rating.stars", { rating })}>
      {"★".repeat(full) + "☆".repeat(5 - full)}
    </span>
  )
}

export function Rating({
  rating,
  review_count: count,
}: Pick<Hit, "rating" | "review_count">): ReactElement | null {
  const { t } = useShop()
  if (rating === null) return null
  return (
    <span className="rating">
      <Stars rating={rating} /> {t("rating.count", { count })}
    </span>
  )
}

function isBlank(value: unknown): boolean {
  if (typeof value === "object" && value) return Object.values(value).every(isBlank)
  return !String(value ?? "").trim()
}

/** Lists the public custom fields that the store has filled in. */
export function Facts({
  fields,
  record: { custom_fields: values = {}, defaulted_custom_fields: defaulted = [] },
}: {
  fields: Record<string, CustomField>
  record: { custom_fields?: CustomFieldValues; defaulted_custom_fields?: string[] }
}): ReactElement | null {
  const { t, date, list } = useShop()
  const toDisplayText = (value: unknown, type?: CustomField["type"]): string => {
    if (Array.isArray(value)) return list(value.map((each) => toDisplayText(each)))
    if (typeof value === "boolean") return t(value ? "field.yes" : "field.no")
    if (type === "date") return date(String(value), { dateStyle: "medium", timeZone: "UTC" })
    if (type === "datetime") return date(String(value))
    return typeof value === "object" ? JSON.stringify(value) : String(value)
  }
  const shown = Object.entries(fields).filter(
    ([name]) => !isBlank(values[name]) && !defaulted.includes(name),
  )
  if (!shown.length) return null
  return (
    <dl className="facts">
      {shown.map(([name, { label, type }]) => (
        <div key={name}>
          <dt>{label}</dt>
          <dd>{toDisplayText(values[name], type)}</dd>
        </div>
      ))}
    </dl>
  )
}
