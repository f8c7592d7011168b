import {
  createContext,
  useContext,
  useId,
  type ComponentProps,
  type PropsWithChildren,
  type ReactElement,
} from "react"
import { EMAIL_INPUT } from "../../../platform/language/email-input"
import { urlWith, useShop, type Shop } from "../web/shop"

/** The submitted values, if the surrounding form is the one that has just been submitted. */
const SubmittedValues = createContext<Shop["form"]>({})

export const useSubmittedValues = (): Shop["form"] => useContext(SubmittedValues)

export interface FormProps extends Omit<ComponentProps<"form">, "name"> {
  /** The name of the screen's action. Without it, each button names its own action. */
  name?: string
  /** The id of the record that the form is about, if a page has several forms of one name. */
  subject?: string
}

export const isSent = ({ form }: Shop, name?: string, subject?: string): boolean =>
  !name || (form.do === name && form.subject === subject)

export function Form({ name, subject, children, ...form }: FormProps): ReactElement {
  const shop = useShop()
  return (
    <form method="post" action={urlWith(shop)} {...form}>
      {name && <input type="hidden" name="do" value={name} />}
      {subject && <input type="hidden" name="subject" value={subject} />}
      {shop.attempt && <input type="hidden" name="attempt" value={shop.attempt} />}
      <SubmittedValues.Provider value={isSent(shop, name, subject) ? shop.form : {}}>
        {children}
      </SubmittedValues.Provider>
    </form>
  )
}

/**
 * A collapsed form with a summary line. It starts open if it has just been submitted and refused.
 */
export function FoldedForm({ summary, ...form }: FormProps & { summary: string }): ReactElement {
  return (
    <details className="folded" open={isSent(useShop(), form.name, form.subject)}>
      <summary>{summary}</summary>
      <Form className="fields" {...form} />
    </details>
  )
}

interface Labelled {
  /** For a field whose position changes. The script keeps a control while its id stays the same. */
  id?: string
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

function FieldFrame({
  id: givenId,
  name,
  label,
  hint,
  isHalf,
  defaultValue,
  required,
  control,
}: Labelled & { control: Control }): ReactElement {
  const ownId = useId()
  const id = givenId ?? ownId
  const submitted = useSubmittedValues()
  const { t } = useShop()
  // A password is never written into a page.
  const value = name === "password" ? "" : (submitted[name] ?? defaultValue ?? "")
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
  <FieldFrame {...frame} control={(props) => <input dir="auto" {...input} {...props} />} />
)

export const TextField = (frame: Labelled): ReactElement => (
  <FieldFrame
    {...frame}
    control={(props) => <textarea dir="auto" rows={3} maxLength={5000} {...props} />}
  />
)

export const SelectField = ({
  children,
  autoComplete,
  ...frame
}: PropsWithChildren<Labelled & { autoComplete?: string }>): ReactElement => (
  <FieldFrame
    {...frame}
    control={(props) => (
      <select autoComplete={autoComplete} {...props}>
        {children}
      </select>
    )}
  />
)

/**
 * A radio button whose whole row can be pressed. With `ignoresSubmitted`, `isDefault` decides
 * whether it is checked, whatever was submitted.
 */
export function Choice({
  isDefault,
  ignoresSubmitted,
  children,
  ...input
}: ComponentProps<"input"> & {
  name: string
  value: string
  isDefault?: boolean
  ignoresSubmitted?: boolean
}): ReactElement {
  const submitted = useSubmittedValues()[input.name]
  return (
    <label className="choice">
      <input
        type="radio"
        defaultChecked={
          !input.disabled &&
          (submitted && !ignoresSubmitted ? submitted === input.value : isDefault)
        }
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
      input={{ ...EMAIL_INPUT, autoComplete: "email", readOnly }}
    />
  )
}
