import { Heading, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { formatMoney } from "../../../admin/shared/format"
import { currentLocale, localeName } from "../../../platform/language/locales"
import type { ImportPreview, ImportSource, PreviewedProduct } from "../../../types/imports"
import { t } from "./messages"

function variantText({ title, sku, stock, prices }: PreviewedProduct["variants"][number]): string {
  const amounts = prices.map(({ currency_code: code, amount, sale_amount }) =>
    sale_amount === undefined
      ? formatMoney(amount, code)
      : t("import.preview.salePrice", {
          price: formatMoney(sale_amount, code),
          original: formatMoney(amount, code),
        }),
  )
  return [
    title,
    sku,
    amounts.join(", ") || t("import.preview.noPrice"),
    stock === null
      ? t("import.preview.stockNotCounted")
      : t("import.preview.inStock", { count: stock }),
  ]
    .filter(Boolean)
    .join(" · ")
}

function statusText(status: string): string {
  const key = `import.preview.status.${status}` as const
  return t.has(key) ? t(key) : status
}

const Product = ({
  title,
  status,
  is_new,
  description,
  pictures,
  variants,
  variant_count,
  translated_into,
}: PreviewedProduct): ReactElement => (
  <li className="border-ui-border-base txt-small break-words border-t py-2">
    <b>{title}</b> · {is_new ? t("import.preview.new") : t("import.preview.changed")} ·{" "}
    {statusText(status)} · {t("import.preview.pictures", { count: pictures })}
    <p className="text-ui-fg-subtle line-clamp-2 whitespace-pre-line">{description}</p>
    {translated_into && (
      <p>
        {t("import.preview.translations", {
          languages: translated_into
            .map((locale) => localeName(locale, currentLocale()))
            .join(", "),
        })}
      </p>
    )}
    {variants.map((variant, index) => (
      <p key={index}>{variantText(variant)}</p>
    ))}
    {variant_count > variants.length && (
      <p>{t("import.preview.moreVariants", { count: variant_count - variants.length })}</p>
    )}
  </li>
)

export const Notices = ({ notices }: { notices: string[] }): ReactElement | null =>
  notices.length ? (
    <ul className="bg-yellow-5 txt-small gap-xsmall flex flex-col break-words rounded-md p-3">
      {notices.map((notice) => (
        <li key={notice}>{notice}</li>
      ))}
    </ul>
  ) : null

export const Preview = ({
  preview: { counts, products, notices },
  source,
}: {
  preview: ImportPreview
  source?: ImportSource
}): ReactElement => (
  <>
    <div>
      <Heading level="h3">
        {source?.sheet
          ? t("import.preview.formatAndSheet", { format: source.format, sheet: source.sheet })
          : t("import.preview.format", { format: source?.format })}
      </Heading>
      {(["products", "variants"] as const).map((kind) => (
        <Text key={kind}>{t(`import.preview.counts.${kind}`, counts[kind])}</Text>
      ))}
    </div>
    <Notices notices={notices} />
    {products.length > 0 && (
      <ul aria-label={t("import.preview.products")}>
        {products.map((product, index) => (
          <Product key={index} {...product} />
        ))}
      </ul>
    )}
  </>
)
