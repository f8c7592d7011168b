import { XMark } from "@medusajs/icons"
import { Alert, Button, Drawer, IconButton } from "@medusajs/ui"
import { useMutation, useQueryClient } from "@tanstack/react-query"
import { useState, type PropsWithChildren, type ReactElement } from "react"
import { useApi, type Api } from "./api"
import { messageOf } from "./errors"

export type Values = Record<string, string>

interface FormProps {
  /** The text of its button. */
  submit: string
  onSubmit(values: Values, api: Api, form: FormData): Promise<unknown>
  onDone(): void
  isDangerous?: boolean
}

/** A form that keeps what was typed when it is refused, says why, and refreshes the page's data. */
function Form({
  submit,
  onSubmit,
  onDone,
  isDangerous,
  children,
}: PropsWithChildren<FormProps>): ReactElement {
  const api = useApi()
  const queryClient = useQueryClient()
  const { mutate, isLoading, error } = useMutation(
    (form: FormData) => onSubmit(Object.fromEntries(form) as Values, api, form),
    {
      onSuccess: () => {
        void queryClient.invalidateQueries()
        onDone()
      },
    },
  )
  return (
    <form
      className="gap-base flex flex-col"
      onSubmit={(event) => {
        event.preventDefault()
        if (!isLoading) mutate(new FormData(event.currentTarget))
      }}
    >
      {children}
      {Boolean(error) && (
        <Alert variant="error" role="alert">
          {messageOf(error)}
        </Alert>
      )}

      <Button type="submit" variant={isDangerous ? "danger" : "primary"} isLoading={isLoading}>
        {submit}
      </Button>
    </form>
  )
}

interface ActionProps extends Omit<FormProps, "submit" | "onDone"> {
  /** The text of the button that opens it. */
  label: string
  title?: string
  hint: string
  submit?: string
  startsOpen?: boolean
}

/** A button that opens a form, or with no fields asks to be sure. */
export function Action({
  label,
  title = label,
  hint,
  submit = label,
  startsOpen = false,
  ...form
}: PropsWithChildren<ActionProps>): ReactElement {
  const [isOpen, setOpen] = useState(startsOpen)
  return (
    <Drawer open={isOpen} onOpenChange={setOpen}>
      <Drawer.Trigger asChild>
        <Button variant="secondary" size="small">
          {label}
        </Button>
      </Drawer.Trigger>
      {/* Medusa's order page takes Escape for "back to the list". */}
      <Drawer.Content
        className="right-2 z-50 max-w-[560px]"
        onEscapeKeyDown={(event) => event.stopPropagation()}
      >
        <div className="border-ui-border-base gap-base flex items-start justify-between border-b px-6 py-4">
          <div className="min-w-0 break-words">
            <Drawer.Title>{title}</Drawer.Title>
            <Drawer.Description className="text-ui-fg-subtle">{hint}</Drawer.Description>
          </div>
          <Drawer.Close asChild>
            <IconButton variant="transparent" aria-label="Cancel">
              <XMark />
            </IconButton>
          </Drawer.Close>
        </div>
        <Drawer.Body className="overflow-y-auto">
          <Form {...form} submit={submit} onDone={() => setOpen(false)} />
        </Drawer.Body>
      </Drawer.Content>
    </Drawer>
  )
}
