import type { ReactElement } from "react"
import { t as common } from "../shared/messages"
import { NotFound } from "../shared/not-found"
import Title from "../shell/title"
import SignInLayout from "./layout"

/** The page for an unknown address outside /a, where the visitor may not be signed in. */
export default function NotFoundPage(): ReactElement {
  return (
    <SignInLayout>
      <Title title={common("notFound.title")} />
      <div className="w-full max-w-md">
        <NotFound />
      </div>
    </SignInLayout>
  )
}
