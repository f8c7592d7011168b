import { Hint, Input, Label, Textarea } from "@medusajs/ui"
import {
  useContext,
  useEffect,
  useId,
  useRef,
  useState,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
} from "react"
import { decimalsOf, toDecimal } from "../../platform/amounts/currencies"
import { EMAIL_INPUT } from "../../platform/language/email-input"
import { ControlErrorsContext } from "./field-errors"
import { statusName, type StatusSubject } from "./format"
import { t } from "./messages"
import { PasswordInput } from "./password-input"

export type Option = [value: string, label: string]

export const statusOptions = (statuses: string[], subject?: StatusSubject): Option[] =>
  statuses.map((status) => [status, statusName(status, subject)])

interface Labelled {
  label: string
  hint?: string
  /** Hides the label from everyone but screen readers. */
  isLabelHidden?: boolean
}

/** The attributes that tie a control to its label, its hint and its error. */
interface ControlProps {
  id: string
  "aria-invalid": boolean
  "aria-describedby"?: string
  "data-shows-errors": ""
}

function LabelledControl({
  label,
  hint,
  isLabelHidden,
  children,
}: Labelled & { children(control: ControlProps): ReactNode }): ReactElement {
  const id = useId()
  const error = useContext(ControlErrorsContext)[id]
  return (
    <div className="gap-2xsmall relative flex min-w-0 flex-col text-start">
      <Label
        htmlFor={id}
        weight="plus"
        size="small"
        className={isLabelHidden ? "sr-only" : undefined}
      >
        {label}
      </Label>
      {children({
        id,
        "aria-invalid": Boolean(error),
        "aria-describedby": error || hint ? `${id}-notes` : undefined,
        "data-shows-errors": "",
      })}
      {(error || hint) && (
        <div id={`${id}-notes`} className="flex flex-col">
          {error && <span className="txt-compact-xsmall-plus text-rose-70">{error}</span>}
          {hint && <Hint>{hint}</Hint>}
        </div>
      )}
    </div>
  )
}

/** Without these classes, Medusa draws an empty required input in red before the form is submitted. */
const RED_ONLY_WITH_ERROR =
  "[&[aria-invalid=false]:not(:focus)]:!shadow-borders-base [&[aria-invalid=false]:focus]:!shadow-borders-interactive-with-active"

type InputProps = Labelled & Omit<ComponentProps<"input">, "size" | "ref">

export function Field({ label, hint, isLabelHidden, ...input }: InputProps): ReactElement {
  const Control = input.type === "password" ? PasswordInput : Input
  return (
    <LabelledControl {...{ label, hint, isLabelHidden }}>
      {(control) => (
        <Control
          {...control}
          className={RED_ONLY_WITH_ERROR}
          {...input}
          {...(input.type === "email" && EMAIL_INPUT)}
        />
      )}
    </LabelledControl>
  )
}

export const TextField = ({
  label,
  hint,
  isLabelHidden,
  ...input
}: Labelled & Omit<ComponentProps<"textarea">, "ref">): ReactElement => (
  <LabelledControl {...{ label, hint, isLabelHidden }}>
    {(control) => (
      <Textarea {...control} dir="auto" className={RED_ONLY_WITH_ERROR} rows={4} {...input} />
    )}
  </LabelledControl>
)

/** An input with as many decimals as the currency has. `amount` is in minor units. */
export function MoneyField({
  code,
  amount,
  label,
  ...input
}: InputProps & { code: string; amount?: number | null }): ReactElement {
  return (
    <Field
      label={t("field.withCurrency", { label, currency: code.toUpperCase() })}
      type="number"
      min={0}
      step={10 ** -decimalsOf(code)}
      defaultValue={typeof amount === "number" ? toDecimal(amount, code) : undefined}
      {...input}
    />
  )
}

/** A native select, because it works in a plain form and by keyboard. */
export const Select = (props: ComponentProps<"select">): ReactElement => (
  <select
    {...props}
    className="bg-ui-bg-field shadow-borders-base focus:shadow-borders-interactive-with-active aria-[invalid=true]:shadow-borders-error txt-compact-small h-8 max-w-full rounded-md px-2 outline-none"
  />
)

const choices = (options: Option[]): ReactElement[] =>
  options.map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ))

export const SelectField = ({
  label,
  hint,
  isLabelHidden,
  options,
  ...select
}: Labelled & ComponentProps<"select"> & { options: Option[] }): ReactElement => (
  <LabelledControl {...{ label, hint, isLabelHidden }}>
    {(control) => (
      <Select {...control} {...select}>
        {choices(options)}
      </Select>
    )}
  </LabelledControl>
)

export const NewPasswordField = (): ReactElement => (
  <Field
    label={t("field.newPassword.label")}
    hint={t("field.newPassword.hint")}
    name="password"
    type="password"
    required
    minLength={8}
    autoComplete="new-password"
  />
)

export const FormatField = (): ReactElement => (
  <SelectField
    label={t("field.format.label")}
    name="format"
    options={[
      ["csv", t("field.format.csv")],
      ["xlsx", t("field.format.xlsx")],
    ]}
  />
)

interface FilterProps {
  label: string
  onChange(value: string): void
}

export const Filter = ({
  label,
  value,
  options,
  onChange,
}: FilterProps & { value: string; options: Option[] }): ReactElement => (
  <Select aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
    {choices(options)}
  </Select>
)

/** A search box that calls `onChange` once the typing pauses. */
export function Search({ label, value, onChange }: FilterProps & { value?: string }): ReactElement {
  const [text, setText] = useState(value ?? "")
  const timer = useRef<ReturnType<typeof setTimeout>>()
  useEffect(() => () => clearTimeout(timer.current), [])
  useEffect(() => {
    if (value === "") setText("")
  }, [value])

  function type(typed: string): void {
    setText(typed)
    clearTimeout(timer.current)
    timer.current = setTimeout(() => onChange(typed.trim()), 300)
  }

  return (
    <div className="small:w-64 max-small:grow">
      <Input
        role="searchbox"
        aria-label={label}
        placeholder={label}
        value={text}
        onChange={({ target }) => type(target.value)}
      />
    </div>
  )
}

export const Check = ({
  label,
  ...input
}: { label: ReactNode } & ComponentProps<"input">): ReactElement => (
  <label className="txt-small gap-xsmall flex min-h-[24px] items-center">
    <input type="checkbox" className="h-4 w-4 shrink-0" {...input} />
    <span>{label}</span>
  </label>
)

/** A group of checkboxes. Read its values with `FormData.getAll`. */
export const Checks = ({
  label,
  name,
  options,
  chosen,
}: {
  label: string
  name: string
  options: Option[]
  chosen: string[]
}): ReactElement => (
  <fieldset className="gap-x-base gap-y-2xsmall flex flex-wrap">
    <legend className="txt-compact-small-plus mb-1">{label}</legend>
    {options.map(([value, text]) => (
      <Check
        key={value}
        {...{ name, value }}
        label={text}
        defaultChecked={chosen.includes(value)}
      />
    ))}
    {!options.length && <span className="txt-small text-ui-fg-subtle">{t("field.noChoices")}</span>}
  </fieldset>
)
