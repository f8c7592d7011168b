import { Button, clx, Drawer } from "@medusajs/ui"
import { useMutation, useQueryClient } from "@tanstack/react-query"
import {
  useEffect,
  useState,
  type FormEvent,
  type PropsWithChildren,
  type ReactElement,
  type ReactNode,
} from "react"
import { useApi, type Api } from "./api"
import { Attempt } from "./attempts"
import { enterCommaAsPoint } from "./decimal-marks"
import { DrawerContent } from "./drawer"
import { editsIn, type Edits, type Values } from "./edits"
import { messageOf } from "./errors"
import {
  constraintErrors,
  ControlErrorsContext,
  submitErrors,
  type ControlErrors,
} from "./field-errors"
import { Problem } from "./layout"
import { t } from "./messages"
import { DrawerContext, mayDiscardEdits, useUnsavedEdits } from "./unsaved-edits"

interface FormProps {
  /** The text of the submit button. */
  submit: string
  /** Throw `FieldErrors` to show messages beside fields. */
  onSubmit(values: Values, api: Api, form: FormData, edits: Edits): Promise<unknown>
  onDone?(): void
  /** The name of the field that a refusal is about, by the refusal's reason. */
  fieldByReason?: Record<string, string>
  /** For a form that keeps its edits in state. Without it, the form watches its named controls. */
  hasEdits?: boolean
  /** Adds a button that discards the edits, and is called after the controls have been reset. */
  onDiscard?(): void
  isDangerous?: boolean
  isDisabled?: boolean
  /** For a form that stays on the page: its button is sticky, and it shows the saved values after a submit. */
  isInline?: boolean
}

const hasChosenFile = (data: FormData): boolean =>
  Object.values(Object.fromEntries(data)).some((value) => value instanceof File && value.name)

/**
 * A form that refreshes the page's data after a submit. On an error it keeps the input, and shows the message
 * beside its field. It asks before unsaved edits are lost.
 */
export function Form({
  submit,
  onSubmit,
  onDone,
  fieldByReason,
  hasEdits,
  onDiscard,
  isDangerous,
  isDisabled,
  isInline,
  children,
}: PropsWithChildren<FormProps>): ReactElement {
  const [api, queryClient, reportEdits] = [useApi(), useQueryClient(), useUnsavedEdits()]
  const [touched] = useState(new Map<string, string | undefined>())
  const [attempt] = useState(() => new Attempt())
  const [hasChangedControls, setChangedControls] = useState(false)
  const [controlErrors, setControlErrors] = useState<ControlErrors>({})
  const [problem, setProblem] = useState<string>()

  function showErrors(errors: ControlErrors): void {
    setControlErrors(errors)
    document.getElementById(Object.keys(errors)[0])?.focus()
  }

  function forgetEdits(): void {
    touched.clear()
    setChangedControls(false)
    setControlErrors({})
    setProblem(undefined)
  }

  const { mutate, isLoading } = useMutation(
    async (form: HTMLFormElement) => {
      const data = new FormData(form)
      // An input that is no longer in the form is not saved.
      for (const name of touched.keys()) if (!form.elements.namedItem(name)) touched.delete(name)
      const [values, edits] = [Object.fromEntries(data) as Values, editsIn(data, touched)]
      await attempt.submit(() => onSubmit(values, api, data, edits))
      forgetEdits()
      const refreshed = queryClient.invalidateQueries({ predicate: ({ meta }) => !meta?.isPreview })
      if (isInline) await refreshed.then(() => form.reset())
    },
    {
      onSuccess: () => onDone?.(),
      onError(error, form) {
        const errors = submitErrors(form, error, fieldByReason)
        if (errors) showErrors(errors)
        else setProblem(messageOf(error))
      },
    },
  )
  // Edits that are being saved do not count, so that `onSubmit` can leave the page.
  const isUnsaved = (hasEdits ?? hasChangedControls) && !isLoading
  useEffect(() => reportEdits(isUnsaved), [reportEdits, isUnsaved])
  // A write whose response was lost may have succeeded, so the page's data is refreshed when the form
  // closes.
  useEffect(
    () => () => void (attempt.hasFailedRequest && queryClient.invalidateQueries()),
    [attempt, queryClient],
  )

  // React passes events up through a portal, so a drawer inside this form sends its events here too.
  function noteChange({ target, currentTarget }: FormEvent<HTMLFormElement>): void {
    const { form, id, name, type, defaultValue } = target as HTMLInputElement
    if (form !== currentTarget) return
    if (controlErrors[id]) setControlErrors({ ...controlErrors, [id]: undefined })
    if (!name) return
    if (!touched.has(name)) touched.set(name, type === "checkbox" ? undefined : defaultValue)
    const data = new FormData(currentTarget)
    setChangedControls(Object.keys(editsIn(data, touched).values).length > 0 || hasChosenFile(data))
  }

  function checkAndSubmit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault()
    event.stopPropagation()
    if (isLoading) return
    const form = event.currentTarget
    const errors = constraintErrors(form)
    setProblem(undefined)
    showErrors(errors)
    // The browser reports on the controls that have no place for a message, such as a plugin's.
    if (Object.keys(errors).length || !form.reportValidity()) return
    reportEdits(false)
    mutate(form)
  }

  const errorCount = Object.values(controlErrors).filter(Boolean).length
  return (
    <form
      noValidate
      className="gap-base flex flex-col"
      onBeforeInput={enterCommaAsPoint}
      onChange={noteChange}
      onSubmit={checkAndSubmit}
    >
      <div className={clx("flex flex-col empty:hidden", !isInline && "gap-base")}>
        <ControlErrorsContext.Provider value={controlErrors}>
          {children}
        </ControlErrorsContext.Provider>
      </div>
      <div
        className={clx(
          "gap-base flex flex-col",
          isInline &&
            "small:px-8 shadow-elevation-card-rest sticky bottom-0 z-10 rounded-lg bg-white p-4",
        )}
      >
        {problem && <Problem>{problem}</Problem>}
        {errorCount > 0 && <Problem>{t("invalid.summary", { count: errorCount })}</Problem>}
        <div className="gap-small flex flex-wrap items-center">
          <Button
            type="submit"
            variant={isDangerous ? "danger" : "primary"}
            isLoading={isLoading}
            disabled={isDisabled}
          >
            {submit}
          </Button>
          {onDiscard && isUnsaved && (
            <Button
              type="button"
              variant="secondary"
              onClick={({ currentTarget }) => {
                currentTarget.form?.reset()
                forgetEdits()
                onDiscard()
              }}
            >
              {t("unsaved.discard")}
            </Button>
          )}
        </div>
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
  const [drawer] = useState({})
  return (
    <Drawer open={isOpen} onOpenChange={(opens) => setOpen(opens || !mayDiscardEdits(drawer))}>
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
      <DrawerContent {...{ title, hint }} closeLabel={t("action.cancel")}>
        <DrawerContext.Provider value={drawer}>
          {children(() => setOpen(false))}
        </DrawerContext.Provider>
      </DrawerContent>
    </Drawer>
  )
}

type ActionProps = PanelProps &
  Pick<FormProps, "onSubmit" | "isDangerous" | "fieldByReason"> & { submit?: string }

/** A button that opens a form in a drawer. Without fields, the form is a confirmation. */
export function Action({
  onSubmit,
  isDangerous,
  fieldByReason,
  children,
  submit,
  ...panel
}: PropsWithChildren<ActionProps>): ReactElement {
  return (
    <Panel {...panel}>
      {(close) => (
        <Form
          {...{ onSubmit, isDangerous, fieldByReason }}
          submit={submit ?? panel.label}
          onDone={close}
        >
          {children}
        </Form>
      )}
    </Panel>
  )
}
