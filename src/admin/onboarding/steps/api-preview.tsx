import { useState, type ReactElement } from "react"
import { isStaff } from "../../shell/role"
import { t } from "../messages"
import { Explanation } from "./step"

type Filter = { store_id?: string; id?: string }
type Snippet = [label: string, code: string]

function snippetsFor(filter: Filter): Snippet[] {
  const { origin } = window.location
  const url = `${origin}/store/products?${new URLSearchParams(filter)}`
  const plain: Snippet[] = [
    [t("onboarding.preview.snippet.curl"), `curl '${url}'`],
    [
      t("onboarding.preview.snippet.fetch"),
      `const response = await fetch("${url}")\nconst { products } = await response.json()`,
    ],
  ]
  const client = [
    `import Medusa from "@medusajs/medusa-js"`,
    `const medusa = new Medusa({ baseUrl: "${origin}", maxRetries: 3 })`,
    `const { products } = await medusa.products.list(${JSON.stringify(filter, null, 2)})`,
  ]
  return isStaff()
    ? plain
    : [...plain, [t("onboarding.preview.snippet.medusaJs"), client.join("\n")]]
}

/** The storefront API's request and its live answer, which are folded away until someone asks for them. */
export function ApiPreview({ filter, answer }: { filter: Filter; answer: object }): ReactElement {
  const [isOpen, setOpen] = useState(false)
  const snippets: Snippet[] = [
    ...snippetsFor(filter),
    [t("onboarding.preview.liveAnswer"), JSON.stringify(answer, null, 2)],
  ]
  return (
    <details className="mt-small" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className="txt-compact-small text-ui-fg-subtle w-fit cursor-pointer py-1">
        {t("onboarding.preview.developers")}
      </summary>
      {isOpen && (
        <>
          <Explanation>{t("onboarding.preview.request")}</Explanation>
          {snippets.map(([label, code]) => (
            <figure key={label} className="mt-small">
              <figcaption className="txt-compact-small-plus mb-1">{label}</figcaption>
              <pre
                tabIndex={0}
                dir="ltr"
                className="bg-grey-10 max-h-60 overflow-auto whitespace-pre-wrap rounded-lg p-3 font-mono text-xs [overflow-wrap:anywhere]"
              >
                {code}
              </pre>
            </figure>
          ))}
        </>
      )}
    </details>
  )
}
