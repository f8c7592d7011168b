import type { PropsWithChildren, ReactElement } from "react"

/** The fields in a card. */
export const FormBody = ({ children }: PropsWithChildren): ReactElement => (
  <div className="gap-base small:px-8 flex flex-col px-4 pb-6">{children}</div>
)

export const FieldGrid = ({ children }: PropsWithChildren): ReactElement => (
  <div className="gap-base small:grid-cols-2 medium:grid-cols-3 grid grid-cols-1">{children}</div>
)
