import { Heading, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { Api } from "../shared/api"
import type { Values } from "../shared/edits"
import { refusalIn } from "../shared/errors"
import { Field, NewPasswordField } from "../shared/fields"
import { Form } from "../shared/form"
import { Link } from "../shared/layout"
import { t as common } from "../shared/messages"
import { useSearchParam } from "../shared/search-param"
import { load } from "../shell/load"
import { HOME } from "../shell/page-access"
import Title from "../shell/title"
import SignInLayout from "./layout"
import { t } from "./messages"
import { emailInToken } from "./token"

export default function ResetPasswordPage(): ReactElement {
  const [[token], [emailInLink]] = [useSearchParam("token"), useSearchParam("email")]
  const email = token && (emailInToken(token, "email") ?? emailInLink)

  async function reset({ password }: Values, api: Api): Promise<void> {
    await api.post("/users/reset-password", { token, email, password }).catch((error) => {
      const { reason, message } = refusalIn(error)
      // Medusa answers "invalid token" if the user no longer exists.
      const isBadToken = reason === "token_invalid" || message === "invalid token"
      throw isBadToken ? new Error(t("resetPassword.invalid")) : error
    })
    await api.post("/auth", { email, password })
  }

  return (
    <SignInLayout>
      <Title title={t("resetPassword.title")} />
      <div className="gap-base flex w-[300px] max-w-full flex-col [overflow-wrap:anywhere]">
        <Heading className="text-center">{t("resetPassword.title")}</Heading>
        {email ? (
          <Form submit={t("resetPassword.submit")} onSubmit={reset} onDone={() => load(HOME)}>
            <Field label={common("label.email")} value={email} readOnly autoComplete="email" />
            <NewPasswordField />
          </Form>
        ) : (
          <Text>{t("resetPassword.invalid")}</Text>
        )}
        <Text size="small" className="text-center">
          <Link to="/login?reset-password">{t("resetPassword.askAgain")}</Link>
        </Text>
      </div>
    </SignInLayout>
  )
}
