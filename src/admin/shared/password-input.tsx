import { Eye, EyeSlash } from "@medusajs/icons"
import { Input } from "@medusajs/ui"
import { useState, type ComponentProps, type ReactElement } from "react"
import { t } from "./messages"

/** Medusa's input has a button that shows the password, but only in English. This input hides that button and has its own. */
export function PasswordInput(input: ComponentProps<typeof Input>): ReactElement {
  const [isShown, setShown] = useState(false)
  return (
    <div className="relative [&_input+div]:hidden [&_input]:pe-8 [&_input]:ps-2">
      <Input {...input} type={isShown ? "text" : "password"} />
      <button
        type="button"
        className="text-ui-fg-muted hover:text-ui-fg-base absolute bottom-0 end-0 flex h-8 w-8 items-center justify-center border-s"
        onClick={() => setShown(!isShown)}
      >
        <span className="sr-only">
          {t(isShown ? "field.password.hide" : "field.password.show")}
        </span>
        {isShown ? <EyeSlash /> : <Eye />}
      </button>
    </div>
  )
}
