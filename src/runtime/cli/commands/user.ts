import { withMarketplace } from "../lifecycle"
import { createSuperAdmin, type Login } from "../super-admins"

export function userCommand(wanted: Login): Promise<void> {
  return withMarketplace(async ({ context }) => {
    const { email, password } = await createSuperAdmin(context, wanted)
    console.log(`${email} is a super-admin${password ? `, with the password ${password}` : "."}`)
  })
}
