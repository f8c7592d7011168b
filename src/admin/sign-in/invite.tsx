import { Heading, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { Api } from "../shared/api"
import type { Values } from "../shared/edits"
import { Field, NewPasswordField } from "../shared/fields"
import { Form } from "../shared/form"
import { useMarketplace } from "../shared/marketplace"
import { t as common } from "../shared/messages"
import { useSearchParam } from "../shared/search-param"
import { load } from "../shell/load"
import { HOME } from "../shell/page-access"
import Title from "../shell/title"
import SignInLayout from "./layout"
import { t } from "./messages"
import { emailInToken } from "./token"

export default function InvitePage(): ReactElement {
  const [[token], marketplace] = [useSearchParam("token"), useMarketplace()]
  const email = emailInToken(token, "user_email")
  const welcome = marketplace
    ? t("invite.joinMarketplace", { name: marketplace.name })
    : t("invite.joinTeam")

  async function accept(user: Values, api: Api): Promise<void> {
    await api.post("/invites/accept", { token, user })
    await api.post("/auth", { email, password: user.password })
  }

  return (
    <SignInLayout>
      <Title title={t("invite.title")} />
      <div className="gap-base flex w-[300px] max-w-full flex-col [overflow-wrap:anywhere]">
        <Heading className="text-center">{email ? welcome : t("invite.invalid.title")}</Heading>
        {email ? (
          <Form submit={t("invite.submit")} onSubmit={accept} onDone={() => load(HOME)}>
            <Field label={common("label.email")} value={email} readOnly autoComplete="email" />
            <Field label={common("label.firstName")} name="first_name" autoComplete="given-name" />
            <Field label={common("label.lastName")} name="last_name" autoComplete="family-name" />
            <NewPasswordField />
          </Form>
        ) : (
          <Text>{t("invite.invalid.hint")}</Text>
        )}
      </div>
    </SignInLayout>
  )
}
