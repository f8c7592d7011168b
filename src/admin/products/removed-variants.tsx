import type { ProductVariant } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { DependentsText } from "../dependents/as-text"
import { Warning } from "../shared/layout"
import { FormBody } from "./form-body"
import { t } from "./messages"

/** Each variant's dependents take one request. */
const MAX_DETAILED = 25

/** Says which variants a save deletes, and what depends on each of them. */
export const RemovedVariants = ({ variants }: { variants: ProductVariant[] }): ReactElement => (
  <FormBody>
    <Warning>
      {t("grid.removed", {
        count: variants.length,
        names: variants.map(({ title }) => title).join(", "),
      })}
    </Warning>
    <dl className="txt-small gap-xsmall flex flex-col [overflow-wrap:anywhere]">
      {variants.slice(0, MAX_DETAILED).map(({ id, title }) => (
        <div key={id} className="bg-grey-10 text-grey-80 rounded-lg px-3 py-2">
          <dt className="txt-small-plus">{title}</dt>
          <dd>
            <DependentsText kind="product_variant" id={id} />
          </dd>
        </div>
      ))}
    </dl>
    {variants.length > MAX_DETAILED && (
      <p className="txt-small">{t("grid.removed.limit", { limit: MAX_DETAILED })}</p>
    )}
  </FormBody>
)
