import type { PropsWithChildren, ReactElement } from "react"
import { LIMITS } from "../../../platform/settings/limits"
import { route } from "../client/store-api"
import { CountryField } from "../components/address"
import { EmailField, Field, Form } from "../components/form"
import { param, useShop } from "../web/shop"
import type { Word } from "../words"

interface SingleFormProps {
  name: string
  title: Word
  hint?: Word
  submit?: Word
  links?: [path: string, text: Word][]
}

function SingleForm({
  name,
  title,
  hint,
  submit = title,
  links = [],
  children,
}: PropsWithChildren<SingleFormProps>): ReactElement {
  const shop = useShop()
  const back = param(shop, "back")
  return (
    <div className="narrow">
      <h1>{shop.t(title)}</h1>
      {hint && <p className="lead">{shop.t(hint)}</p>}
      <Form name={name} className="panel fields">
        {children}
        <button className="button">{shop.t(submit)}</button>
      </Form>
      <p className="row spread">
        {links.map(([path, text]) => (
          <a key={path} href={path + (back ? route`?back=${back}` : "")}>
            {shop.t(text)}
          </a>
        ))}
      </p>
    </div>
  )
}

function NewPassword({ label }: { label: Word }): ReactElement {
  const { t } = useShop()
  return (
    <Field
      name="password"
      label={t(label)}
      hint={t("form.passwordHint")}
      required
      input={{
        type: "password",
        minLength: LIMITS.minPasswordLength,
        autoComplete: "new-password",
      }}
    />
  )
}

export const SignInPage = (_: object): ReactElement => (
  <SingleForm
    name="signIn"
    title="nav.signIn"
    links={[
      ["/account/sign-up", "account.signUp"],
      ["/account/forgot-password", "account.forgot"],
    ]}
  >
    <EmailField />
    <Field
      name="password"
      label={useShop().t("form.password")}
      required
      input={{ type: "password", autoComplete: "current-password" }}
    />
  </SingleForm>
)

export function SignUpPage(_: object): ReactElement {
  const { t } = useShop()
  return (
    <SingleForm name="signUp" title="account.signUp" links={[["/account/sign-in", "nav.signIn"]]}>
      <Field
        name="first_name"
        label={t("form.first_name")}
        isHalf
        required
        input={{ autoComplete: "given-name" }}
      />
      <Field
        name="last_name"
        label={t("form.last_name")}
        isHalf
        required
        input={{ autoComplete: "family-name" }}
      />
      <EmailField />
      <NewPassword label="form.password" />
    </SingleForm>
  )
}

export const ForgotPasswordPage = (_: object): ReactElement => (
  <SingleForm
    name="sendLink"
    title="account.forgot"
    hint="account.forgotHint"
    submit="account.sendLink"
    links={[["/account/sign-in", "nav.signIn"]]}
  >
    <EmailField />
  </SingleForm>
)

export const ResetPasswordPage = (_: object): ReactElement => (
  <SingleForm
    name="reset"
    title="account.reset"
    submit="form.save"
    links={[["/account/forgot-password", "account.forgot"]]}
  >
    <NewPassword label="form.newPassword" />
  </SingleForm>
)

export const ClaimOrdersPage = (_: object): ReactElement => (
  <SingleForm
    name="claim"
    title="account.claim"
    hint="account.claimHint"
    submit="account.claimConfirm"
  />
)

export const CountryPage = (_: object): ReactElement => (
  <SingleForm name="choose" title="country.title" hint="country.hint" submit="country.save">
    <CountryField regions={useShop().regions} />
  </SingleForm>
)
