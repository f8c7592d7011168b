import type { PropsWithChildren, ReactElement } from "react"
import { Toaster } from "react-hot-toast"
import { useMarketplace } from "../shared/marketplace"
import { t } from "./messages"

/** The layout of the pages that need no sign-in. */
export default function SignInLayout({ children }: PropsWithChildren): ReactElement {
  const marketplace = useMarketplace()
  return (
    <main className="p-base gap-large flex min-h-screen flex-col items-center justify-center">
      <Toaster position="bottom-right" />
      {marketplace?.logo && (
        <img src={marketplace.logo} alt="" className="max-h-20 max-w-[240px]" />
      )}
      {children}
      {marketplace?.support_email && (
        <a
          href={`mailto:${marketplace.support_email}`}
          className="text-ui-fg-subtle txt-small underline"
        >
          {t("login.help", { email: marketplace.support_email })}
        </a>
      )}
    </main>
  )
}
