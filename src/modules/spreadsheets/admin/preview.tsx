import { Heading, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { formatMoney } from "../../../admin/shared/format"
import type { ImportPreview, ImportSource, PreviewedProduct } from "../../../types/imports"

function variantText({ title, sku, stock, prices }: PreviewedProduct["variants"][number]): string {
  const amounts = prices.map(({ currency_code: code, amount, sale_amount }) =>
    sale_amount === undefined
      ? formatMoney(amount, code)
      : `${formatMoney(sale_amount, code)} (was ${formatMoney(amount, code)})`,
  )
  return [
    title,
    sku,
    amounts.join(", ") || "no price",
    stock === null ? "stock not counted" : `${stock} in stock`,
  ]
    .filter(Boolean)
    .join(" · ")
}

const Product = ({
  title,
  status,
  is_new,
  description,
  pictures,
  variants,
  variant_count,
}: PreviewedProduct): ReactElement => (
  <li className="border-ui-border-base txt-small break-words border-t py-2">
    <b>{title}</b> · {is_new ? "new" : "changed"} · {status} · {pictures}{" "}
    {pictures === 1 ? "picture" : "pictures"}
    <p className="text-ui-fg-subtle line-clamp-2 whitespace-pre-line">{description}</p>
    {variants.map((variant, index) => (
      <p key={index}>{variantText(variant)}</p>
    ))}
    {variant_count > variants.length && <p>And {variant_count - variants.length} more variants.</p>}
  </li>
)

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
        Read as: {source?.format}
        {source?.sheet && `, sheet "${source.sheet}"`}
      </Heading>
      {(["products", "variants"] as const).map((kind) => (
        <Text key={kind}>
          {counts[kind].created} new {counts[kind].created === 1 ? kind.slice(0, -1) : kind},{" "}
          {counts[kind].updated} changed, {counts[kind].unchanged} as they are.
        </Text>
      ))}
    </div>
    {notices.length > 0 && (
      <ul className="bg-yellow-5 txt-small gap-xsmall flex flex-col break-words rounded-md p-3">
        {notices.map((notice) => (
          <li key={notice}>{notice}</li>
        ))}
      </ul>
    )}
    {products.length > 0 && (
      <ul aria-label="The first products">
        {products.map((product, index) => (
          <Product key={index} {...product} />
        ))}
      </ul>
    )}
  </>
)
