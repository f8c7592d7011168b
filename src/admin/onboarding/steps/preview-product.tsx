import { Button, CodeBlock } from "@medusajs/ui"
import { useProducts } from "medusa-react"
import type { ReactElement } from "react"
import { useMarketplace } from "../../shared/marketplace"
import { t } from "../messages"
import { Actions, Explanation, StorefrontLink, type StepProps } from "./step"

type Filter = { store_id?: string; id?: string }
type Snippet = { label: string; language: string; code: string }

const LIVE = { cacheTime: 0, refetchInterval: 5000 }

function snippetsFor(filter: Filter): Snippet[] {
  const { origin } = window.location
  const url = `${origin}/store/products?${new URLSearchParams(filter)}`
  const client = [
    `import Medusa from "@medusajs/medusa-js"`,
    `const medusa = new Medusa({ baseUrl: "${origin}", maxRetries: 3 })`,
    `const { products } = await medusa.products.list(${JSON.stringify(filter, null, 2)})`,
  ]
  return [
    { label: t("onboarding.preview.snippet.curl"), language: "bash", code: `curl '${url}'` },
    {
      label: t("onboarding.preview.snippet.fetch"),
      language: "js",
      code: `const response = await fetch("${url}")\nconst { products } = await response.json()`,
    },
    { label: t("onboarding.preview.snippet.medusaJs"), language: "js", code: client.join("\n") },
  ]
}

const Code = ({ snippets }: { snippets: Snippet[] }): ReactElement => (
  <CodeBlock snippets={snippets} className="mt-small">
    <CodeBlock.Header />
    <CodeBlock.Body className="max-h-[240px] overflow-auto" />
  </CodeBlock>
)

function LiveAnswer({ filter }: { filter: Filter }): ReactElement {
  const { products, count, isError } = useProducts(filter, LIVE)
  if (isError) return <Explanation>{t("onboarding.preview.failed")}</Explanation>
  if (!products) return <Explanation>{t("onboarding.preview.loading")}</Explanation>

  const code = JSON.stringify({ products, count }, null, 2)
  return (
    <>
      <Explanation>
        {count ? t("onboarding.preview.listed") : t("onboarding.preview.notListed")}
      </Explanation>
      <Code snippets={snippetsFor(filter)} />
      {/* A code block keeps the text that it was first given. */}
      <Code
        key={code}
        snippets={[{ label: t("onboarding.preview.liveAnswer"), language: "json", code }]}
      />
    </>
  )
}

export function PreviewProduct({ onboarding, isCurrent }: StepProps): ReactElement {
  const { store_id, product_id } = onboarding.status
  const inStorefront = onboarding.type === "nextjs"
  const hasShop = Boolean(useMarketplace()?.shop_url)
  const filter = { ...(store_id && { store_id }), ...(product_id && { id: product_id }) }
  const isListed = Boolean(useProducts(filter, LIVE).count)

  return (
    <>
      {inStorefront ? (
        <Explanation>{t("onboarding.preview.storefrontHint")}</Explanation>
      ) : (
        <LiveAnswer filter={filter} />
      )}
      <Actions>
        {inStorefront && (
          <StorefrontLink onboarding={onboarding}>
            {t("onboarding.preview.openStorefront")}
          </StorefrontLink>
        )}
        {!inStorefront && hasShop && isListed && (
          <StorefrontLink onboarding={onboarding} inShop>
            {t("onboarding.preview.openShop")}
          </StorefrontLink>
        )}
        {isCurrent && (
          <Button
            variant={inStorefront ? "secondary" : "primary"}
            disabled={onboarding.isSaving}
            onClick={() => onboarding.moveTo("create_order")}
          >
            {t("onboarding.nextStep")}
          </Button>
        )}
      </Actions>
    </>
  )
}
