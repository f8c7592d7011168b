import { XMark } from "@medusajs/icons"
import { Button, clx, Drawer, IconButton } from "@medusajs/ui"
import { useMutation, useQueryClient } from "@tanstack/react-query"
import {
  useEffect,
  useState,
  type PropsWithChildren,
  type ReactElement,
  type ReactNode,
} from "react"
import { useApi, type Api } from "./api"
import { Attempt } from "./attempts"
import { editsIn, type Edits, type Values } from "./edits"
import { messageOf } from "./errors"
import { Problem } from "./layout"
import { t } from "./messages"

interface FormProps {
  /** The text of the submit button. */
  submit: string
  onSubmit(values: Values, api: Api, form: FormData, edits: Edits): Promise<unknown>
  onDone(): void
  isDangerous?: boolean
  isDisabled?: boolean
  /** For a form that stays on the page: its button is sticky, and it shows the saved values after a submit. */
  isInline?: boolean
}

/**
 * A form that refreshes the page's data after a submit. On an error it shows the message and keeps the
 * input.
 */
export function Form({
  submit,
  onSubmit,
  onDone,
  isDangerous,
  isDisabled,
  isInline,
  children,
}: PropsWithChildren<FormProps>): ReactElement {
  const [api, queryClient] = [useApi(), useQueryClient()]
  const [touched] = useState(new Map<string, string | undefined>())
  const [attempt] = useState(() => new Attempt())
  const { mutate, isLoading, error } = useMutation(
    async (form: HTMLFormElement) => {
      const data = new FormData(form)
      // An input that is no longer in the form, as after turning a table's page, is not saved.
      for (const name of touched.keys()) if (!form.elements.namedItem(name)) touched.delete(name)
      const [values, edits] = [Object.fromEntries(data) as Values, editsIn(data, touched)]
      await attempt.submit(() => onSubmit(values, api, data, edits))
      touched.clear()
      const refreshed = queryClient.invalidateQueries()
      if (isInline) await refreshed.then(() => form.reset())
    },
    { onSuccess: onDone },
  )
  // A write whose response was lost may have succeeded, so the page's data is refreshed when the form
  // closes.
  useEffect(
    () => () => void (attempt.hasFailedRequest && queryClient.invalidateQueries()),
    [attempt, queryClient],
  )

  return (
    <form
      className="gap-base flex flex-col"
      onChange={({ target }) => {
        const { name, type, defaultValue } = target as HTMLInputElement
        if (name && !touched.has(name))
          touched.set(name, type === "checkbox" ? undefined : defaultValue)
      }}
      onSubmit={(event) => {
        event.preventDefault()
        event.stopPropagation()
        if (!isLoading) mutate(event.currentTarget)
      }}
    >
      <div className={clx("flex flex-col empty:hidden", !isInline && "gap-base")}>{children}</div>
      <div
        className={clx(
          "gap-base flex flex-col",
          isInline && "small:px-8 sticky bottom-0 bg-white p-4",
        )}
      >
        {Boolean(error) && <Problem>{messageOf(error)}</Problem>}
        <Button
          type="submit"
          variant={isDangerous ? "danger" : "primary"}
          isLoading={isLoading}
          disabled={isDisabled}
        >
          {submit}
        </Button>
      </div>
    </form>
  )
}

interface PanelProps {
  /** The text of the button that opens the drawer. */
  label: string
  title?: string
  hint: string
  isPrimary?: boolean
  startsOpen?: boolean
}

/** A button that opens a drawer. The drawer's content is rendered only while the drawer is open. */
export function Panel({
  label,
  title = label,
  hint,
  isPrimary,
  startsOpen = false,
  children,
}: PanelProps & { children(close: () => void): ReactNode }): ReactElement {
  const [isOpen, setOpen] = useState(startsOpen)
  return (
    <Drawer open={isOpen} onOpenChange={setOpen}>
      <Drawer.Trigger asChild>
        <Button
          type="button"
          variant={isPrimary ? "primary" : "secondary"}
          size="small"
          className="max-small:min-h-[36px]"
        >
          {label}
        </Button>
      </Drawer.Trigger>
      <Drawer.Content className="small:right-2 max-small:inset-y-0 max-small:rounded-none right-0 z-50 max-w-[560px]">
        <div className="border-ui-border-base gap-base flex items-start justify-between border-b px-6 py-4">
          <div className="min-w-0 break-words">
            <Drawer.Title>{title}</Drawer.Title>
            <Drawer.Description className="text-ui-fg-subtle">{hint}</Drawer.Description>
          </div>
          <Drawer.Close asChild>
            <IconButton variant="transparent" aria-label={t("action.cancel")} className="shrink-0">
              <XMark />
            </IconButton>
          </Drawer.Close>
        </div>
        <Drawer.Body className="overflow-y-auto">{children(() => setOpen(false))}</Drawer.Body>
      </Drawer.Content>
    </Drawer>
  )
}

type ActionProps = PanelProps & Pick<FormProps, "onSubmit" | "isDangerous"> & { submit?: string }

/** A button that opens a form in a drawer. Without fields, the form is a confirmation. */
export function Action({
  onSubmit,
  isDangerous,
  children,
  submit,
  ...panel
}: PropsWithChildren<ActionProps>): ReactElement {
  return (
    <Panel {...panel}>
      {(close) => (
        <Form {...{ onSubmit, isDangerous }} submit={submit ?? panel.label} onDone={close}>
          {children}
        </Form>
      )}
    </Panel>
  )
}
