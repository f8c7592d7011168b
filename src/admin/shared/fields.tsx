import { Hint, Input, Label, Textarea } from "@medusajs/ui"
import {
  useEffect,
  useId,
  useState,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
} from "react"
import { decimalsOf, inWords } from "./format"

export type Option = [value: string, label: string]

export const optionsOf = (...names: string[]): Option[] =>
  names.map((name) => [name, inWords(name)])

interface Labelled {
  label: string
  hint?: string
}

function Frame({
  label,
  hint,
  children,
}: Labelled & { children(id: string): ReactNode }): ReactElement {
  const id = useId()
  return (
    <div className="gap-2xsmall flex flex-col text-left">
      <Label htmlFor={id} weight="plus" size="small">
        {label}
      </Label>
      {children(id)}
      {hint && <Hint>{hint}</Hint>}
    </div>
  )
}

/** Medusa's inputs would be red for being required and empty, before anyone has touched them. */
const CALM =
  "[&:not(:user-invalid):not(:focus)]:!shadow-borders-base [&:not(:user-invalid):focus]:!shadow-borders-interactive-with-active"

type InputProps = Labelled & Omit<ComponentProps<"input">, "size" | "ref">

export const Field = ({ label, hint, ...input }: InputProps): ReactElement => (
  <Frame {...{ label, hint }}>{(id) => <Input id={id} className={CALM} {...input} />}</Frame>
)

export const TextField = ({
  label,
  hint,
  ...input
}: Labelled & Omit<ComponentProps<"textarea">, "ref">): ReactElement => (
  <Frame {...{ label, hint }}>
    {(id) => <Textarea id={id} className={CALM} rows={4} {...input} />}
  </Frame>
)

/** Takes as many decimals as the currency has. `amount` is in minor units. */
export function MoneyField({
  code,
  amount,
  label,
  ...input
}: InputProps & { code: string; amount?: number | null }): ReactElement {
  const digits = decimalsOf(code)
  return (
    <Field
      label={`${label} (${code.toUpperCase()})`}
      type="number"
      min={0}
      step={10 ** -digits}
      defaultValue={
        typeof amount === "number" ? (amount / 10 ** digits).toFixed(digits) : undefined
      }
      {...input}
    />
  )
}

/** The browser's own control, which works in a plain form and by keyboard. */
export const Select = (props: ComponentProps<"select">): ReactElement => (
  <select
    {...props}
    className="bg-ui-bg-field shadow-borders-base focus:shadow-borders-interactive-with-active txt-compact-small h-8 max-w-full rounded-md px-2 outline-none"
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
  options,
  ...select
}: Labelled & ComponentProps<"select"> & { options: Option[] }): ReactElement => (
  <Frame {...{ label, hint }}>
    {(id) => (
      <Select id={id} {...select}>
        {choices(options)}
      </Select>
    )}
  </Frame>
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

/** Reports its text once the typing pauses. */
export function Search({ label, onChange }: FilterProps): ReactElement {
  const [text, setText] = useState("")
  useEffect(() => {
    const timer = setTimeout(() => onChange(text.trim()), 300)
    return () => clearTimeout(timer)
  }, [text, onChange])
  return (
    <Input
      type="search"
      aria-label={label}
      placeholder={label}
      onChange={({ target }) => setText(target.value)}
    />
  )
}
