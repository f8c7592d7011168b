import type { Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { TextField } from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"

type Props = Pick<Product, "id" | "title" | "version">

export const ProductDecision = ({ id, title, version }: Props): ReactElement => (
  <>
    <Action
      label="Approve"
      title={`Approve ${title}`}
      hint="It goes on sale."
      onSubmit={(_, api) => api.post(`/products/${id}/approve`, { version })}
    />
    <Action
      label="Reject"
      title={`Reject ${title}`}
      hint="Its store can change it and propose it again."
      isDangerous
      onSubmit={(values, api) => api.post(`/products/${id}/reject`, values)}
    >
      <TextField label="Reason" name="reason" required />
    </Action>
  </>
)
