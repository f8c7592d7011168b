import { Alert, Button, Heading } from "@medusajs/ui"
import { useAdminLogin } from "medusa-react"
import type { FormEvent, ReactElement } from "react"
import { messageOf } from "../shared/errors"
import { Field } from "../shared/fields"
import type { Values } from "../shared/edits"
import { useMarketplace } from "../shared/marketplace"
import { t as common } from "../shared/messages"
import { Zone } from "../shared/zone"
import { load } from "../shell/load"
import { HOME } from "../shell/page-access"
import { t } from "./messages"

/** The page that the user opened, for example from a mail, before being redirected to the login. */
function requestedPage(): string {
  const { pathname, search } = new URL(
    performance.getEntriesByType("navigation")[0]?.name ?? location.href,
  )
  return pathname.startsWith("/app/a/") ? pathname.slice("/app".length) + search : HOME
}

export default function LoginCard({ toResetPassword }: { toResetPassword(): void }): ReactElement {
  const marketplace = useMarketplace()
  const { mutate, isLoading, error } = useAdminLogin()

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault()
    const { email, password } = Object.fromEntries(new FormData(event.currentTarget)) as Values
    mutate({ email, password }, { onSuccess: () => load(requestedPage()) })
  }

  return (
    <div className="gap-large flex w-[300px] max-w-full flex-col">
      <Zone name="login.before" />
      <form onSubmit={submit} className="gap-base flex flex-col">
        <Heading className="break-words text-center">
          {marketplace ? t("login.titleWithName", { name: marketplace.name }) : t("login.title")}
        </Heading>
        <Field
          label={common("label.email")}
          placeholder={common("label.email")}
          name="email"
          required
          autoComplete="email"
        />
        <Field
          label={t("login.password")}
          placeholder={t("login.password")}
          name="password"
          type="password"
          required
          autoComplete="current-password"
        />
        {error && (
          <Alert variant="error" role="alert">
            {Object(error).response?.status === 401
              ? t("login.wrongCredentials")
              : messageOf(error)}
          </Alert>
        )}
        <Button
          type="submit"
          className="w-full"
          isLoading={isLoading}
          style={{ background: marketplace?.strong_color }}
        >
          {t("login.submit")}
        </Button>
        <button
          type="button"
          className="text-ui-fg-subtle txt-small underline"
          onClick={toResetPassword}
        >
          {t("login.forgotPassword")}
        </button>
      </form>
      <Zone name="login.after" />
    </div>
  )
}
