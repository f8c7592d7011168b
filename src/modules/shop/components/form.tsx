import {
  createContext,
  useContext,
  useId,
  type ComponentProps,
  type PropsWithChildren,
  type ReactElement,
} from "react"
import { addressWith, useShop, type Shop } from "../web/shop"

/** What was typed into this form, if it is the one that has just been sent. */
const Typed = createContext<Shop["form"]>({})

const useTyped = (): Shop["form"] => useContext(Typed)

interface FormProps extends Omit<ComponentProps<"form">, "name"> {
  /** The screen's action. Without it, each button names its own. */
  name?: string
  /** What it is about, where a page has several such forms. */
  subject?: string
}

const isSent = ({ form }: Shop, name?: string, subject?: string): boolean =>
  !name || (form.do === name && form.subject === subject)

export function Form({ name, subject, children, ...form }: FormProps): ReactElement {
  const shop = useShop()
  return (
    <form method="post" action={addressWith(shop)} {...form}>
      {name && <input type="hidden" name="do" value={name} />}
      {subject && <input type="hidden" name="subject" value={subject} />}
      {shop.attempt && <input type="hidden" name="attempt" value={shop.attempt} />}
      <Typed.Provider value={isSent(shop, name, subject) ? shop.form : {}}>
        {children}
      </Typed.Provider>
    </form>
  )
}

/** A form behind a line that opens it. It is open when it has been refused. */
export function FoldedForm({ summary, ...form }: FormProps & { summary: string }): ReactElement {
  return (
    <details className="folded" open={isSent(useShop(), form.name, form.subject)}>
      <summary>{summary}</summary>
      <Form className="fields" {...form} />
    </details>
  )
}

interface Labelled {
  name: string
  label: string
  hint?: string
  isHalf?: boolean
  defaultValue?: string | number | null
  required?: boolean
}

type Control = (props: {
  id: string
  name: string
  defaultValue: string | number
  required?: boolean
  "aria-describedby"?: string
}) => ReactElement

function Frame({
  name,
  label,
  hint,
  isHalf,
  defaultValue,
  required,
  control,
}: Labelled & { control: Control }): ReactElement {
  const [id, typed, { t }] = [useId(), useTyped(), useShop()]
  // A password is never written into a page.
  const value = name === "password" ? "" : (typed[name] ?? defaultValue ?? "")
  return (
    <div className={isHalf ? "field half" : "field"}>
      <label htmlFor={id}>
        {label}
        {required === false && <span className="muted"> ({t("form.optional")})</span>}
      </label>
      {control({
        id,
        name,
        required,
        defaultValue: value,
        "aria-describedby": hint && `${id}-hint`,
      })}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  )
}

export const Field = ({
  input,
  ...frame
}: Labelled & { input?: ComponentProps<"input"> }): ReactElement => (
  <Frame {...frame} control={(props) => <input {...input} {...props} />} />
)

export const TextField = (frame: Labelled): ReactElement => (
  <Frame {...frame} control={(props) => <textarea rows={3} maxLength={5000} {...props} />} />
)

export const SelectField = ({
  children,
  autoComplete,
  ...frame
}: PropsWithChildren<Labelled & { autoComplete?: string }>): ReactElement => (
  <Frame
    {...frame}
    control={(props) => (
      <select autoComplete={autoComplete} {...props}>
        {children}
      </select>
    )}
  />
)

/** One of several, as a row that can be pressed as a whole. With `follows`, `isDefault` counts whatever was sent. */
export function Choice({
  isDefault,
  follows,
  children,
  ...input
}: ComponentProps<"input"> & {
  name: string
  value: string
  isDefault?: boolean
  follows?: boolean
}): ReactElement {
  const typed = useTyped()[input.name]
  return (
    <label className="choice">
      <input
        type="radio"
        defaultChecked={!input.disabled && (typed && !follows ? typed === input.value : isDefault)}
        {...input}
      />
      {children}
    </label>
  )
}

export function EmailField({
  email,
  readOnly,
}: {
  email?: string | null
  readOnly?: boolean
}): ReactElement {
  return (
    <Field
      name="email"
      label={useShop().t("form.email")}
      required
      defaultValue={email}
      input={{ type: "email", autoComplete: "email", readOnly }}
    />
  )
}
