import { Label } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import { useGet } from "../../../../admin/shared/api"
import type {
  CustomField,
  CustomFieldDeclarations,
  CustomFieldValues,
} from "../../../../types/custom-fields"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { FieldInput, fromText, toText } from "../field-input"

/** The methods of the new product's form that this widget uses. */
interface Form {
  getValues(name: "custom_fields"): CustomFieldValues | undefined
  setValue(name: "custom_fields", values: CustomFieldValues): void
}

/**
 * Incomplete JSON is sent as a string. If the field cannot take a string, the server's error names the
 * field.
 */
function valueOf(field: CustomField, text: string): unknown {
  try {
    return text ? fromText(field, text) : undefined
  } catch {
    return text
  }
}

/** Asks for the custom fields that a new product requires. The others are edited on the product's page. */
export default function RequiredFields({ form }: { form: Form }): ReactElement {
  const { data } = useGet<{ declarations: CustomFieldDeclarations }>("/custom-fields")
  const [texts, setTexts] = useState<Record<string, string>>({})
  const values = form.getValues("custom_fields")
  const required = Object.entries(data?.declarations.product ?? {}).filter(
    ([, field]) => !field.nullable && field.defaultValue === undefined,
  )
  return (
    <>
      {required.map(([name, field]) => (
        <div key={name} className="gap-xsmall flex flex-col">
          <Label htmlFor={`custom-field-${name}`}>{field.label}</Label>
          <FieldInput
            id={`custom-field-${name}`}
            field={field}
            text={texts[name] ?? toText(field, values?.[name])}
            onChange={(text) => {
              form.setValue("custom_fields", { ...values, [name]: valueOf(field, text) })
              setTexts({ ...texts, [name]: text })
            }}
          />
        </div>
      ))}
    </>
  )
}

export const config: WidgetConfig = { zone: "product.new.fields" }
