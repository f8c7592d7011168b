import { Heading, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { Api } from "../shared/api"
import type { Values } from "../shared/edits"
import { Field, NewPasswordField } from "../shared/fields"
import { Form } from "../shared/form"
import { useMarketplace } from "../shared/marketplace"
import { useSearchParam } from "../shared/search-param"
import { load } from "../shell/load"
import Title from "../shell/title"
import EntranceLayout from "./layout"

function addressIn(token: string): string | undefined {
  try {
    return JSON.parse(atob(token.split(".")[1].replaceAll("-", "+").replaceAll("_", "/")))
      .user_email
  } catch {
    return undefined
  }
}

export default function InvitePage(): ReactElement {
  const [[token], marketplace] = [useSearchParam("token"), useMarketplace()]
  const email = addressIn(token)

  async function accept(user: Values, api: Api): Promise<void> {
    await api.post("/invites/accept", { token, user })
    await api.post("/auth", { email, password: user.password })
  }

  return (
    <EntranceLayout>
      <Title title="Invite" />
      <div className="gap-base flex w-[300px] max-w-full flex-col [overflow-wrap:anywhere]">
        <Heading className="text-center">
          {email ? `Join ${marketplace?.name ?? "the team"}` : "This link is not valid"}
        </Heading>
        {email ? (
          <Form submit="Create account" onSubmit={accept} onDone={() => load("/a/orders")}>
            <Field label="Email" value={email} readOnly autoComplete="email" />
            <Field label="First name" name="first_name" autoComplete="given-name" />
            <Field label="Last name" name="last_name" autoComplete="family-name" />
            <NewPasswordField />
          </Form>
        ) : (
          <Text>Copy the whole link from your mail, or ask for a new invite.</Text>
        )}
      </div>
    </EntranceLayout>
  )
}
