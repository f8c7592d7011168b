import type { ReactElement } from "react"
import { useGet } from "../../../admin/shared/api"
import { formatDate, inWords } from "../../../admin/shared/format"
import { Loaded } from "../../../admin/shared/layout"
import { currentLocale, localeName } from "../../../platform/language/locales"
import type { ProductReview } from "../../../types/admin"
import { t } from "./messages"
import { WordDiff } from "./word-diff"

function fieldName(field: string): string {
  const [, locale, translated] = field.split(".")
  if (translated) {
    const language = localeName(locale, currentLocale())
    return t("approval.translatedField", { field: fieldName(translated), language })
  }
  const key = `approval.field.${field}` as const
  return t.has(key) ? t(key) : inWords(field)
}

/** These fields hold URLs, and are shown as pictures instead. */
const PICTURE_FIELDS = ["pictures", "thumbnail"]

const FRAMES = { added: "border-emerald-60", removed: "border-rose-60", kept: "border-grey-20" }

function Picture({ url, state }: { url: string; state: keyof typeof FRAMES }): ReactElement {
  return (
    <li className="txt-compact-xsmall w-20 text-center">
      <a href={/^https?:/i.test(url) ? url : undefined} target="_blank" rel="noreferrer">
        <img
          src={url}
          alt={t(`approval.picture.${state}`)}
          loading="lazy"
          referrerPolicy="no-referrer"
          className={`h-20 w-20 rounded-md border-2 object-contain ${FRAMES[state]}`}
        />
      </a>
      {state !== "kept" && <span aria-hidden>{t(`approval.picture.${state}`)}</span>}
    </li>
  )
}

function Pictures({ pictures: { before, after }, changes }: ProductReview): ReactElement {
  const isAdded = (url: string): boolean => changes !== null && !before.includes(url)
  return (
    <ul className="gap-xsmall flex flex-wrap empty:hidden">
      {after.map((url) => (
        <Picture key={url} url={url} state={isAdded(url) ? "added" : "kept"} />
      ))}
      {before
        .filter((url) => !after.includes(url))
        .map((url) => (
          <Picture key={url} url={url} state="removed" />
        ))}
    </ul>
  )
}

function Review(review: ProductReview): ReactElement {
  const { changes, content, rejections } = review
  const texts = (changes ?? content ?? []).filter(({ field }) => !PICTURE_FIELDS.includes(field))
  return (
    <div className="gap-small flex min-w-0 grow flex-col text-start [overflow-wrap:anywhere]">
      {rejections.map(({ reason, created_at }) => (
        <p
          key={created_at}
          className="bg-yellow-10 text-yellow-90 whitespace-pre-line rounded-lg px-3 py-2"
        >
          {t("approval.earlierRejection", { day: formatDate(created_at), reason })}
        </p>
      ))}
      {!changes?.length && (
        <p>{changes ? t("approval.changes.none") : t("approval.changes.newProduct")}</p>
      )}
      <dl className="gap-xsmall flex flex-col empty:hidden">
        {texts.map(({ field, before, after }) => (
          <div key={field}>
            <dt className="txt-compact-small-plus text-grey-90">{fieldName(field)}</dt>
            <dd className="whitespace-pre-wrap">
              {changes ? <WordDiff {...{ before, after }} /> : after}
            </dd>
          </div>
        ))}
      </dl>
      {changes?.some(({ field }) => field === "thumbnail") && (
        <p>{t("approval.changes.mainPicture")}</p>
      )}
      <Pictures {...review} />
    </div>
  )
}

/** Shows the reviewer what has changed since the product was last on sale, or all of a new product. */
export function Changes({ id }: { id: string }): ReactElement {
  const query = useGet<ProductReview>(`/products/${id}/changes`)
  return <Loaded query={query}>{(review) => <Review {...review} />}</Loaded>
}
