import { Heading, Text } from "@medusajs/ui"
import { useState, type ReactElement } from "react"
import { Field } from "../shared/fields"
import { Form } from "../shared/form"
import { t as common } from "../shared/messages"
import { t } from "./messages"

export default function ForgotPasswordCard({ goBack }: { goBack(): void }): ReactElement {
  const [sentTo, setSentTo] = useState<string>()
  return (
    <div className="gap-base flex w-[300px] max-w-full flex-col [overflow-wrap:anywhere]">
      <Heading className="text-center">{t("resetPassword.title")}</Heading>
      {sentTo ? (
        <Text role="status">{t("resetPassword.request.sent", { email: sentTo })}</Text>
      ) : (
        <Form
          submit={t("resetPassword.request.submit")}
          onSubmit={({ email }, api) =>
            api.post("/users/password-token", { email }).then(() => setSentTo(email))
          }
        >
          <Field
            label={common("label.email")}
            name="email"
            type="email"
            required
            autoComplete="email"
          />
        </Form>
      )}
      <button type="button" className="text-ui-fg-subtle txt-small underline" onClick={goBack}>
        {t("resetPassword.back")}
      </button>
    </div>
  )
}
