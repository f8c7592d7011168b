import type { Product } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import { useNavigate } from "react-router-dom"
import type { Api } from "../shared/api"
import type { Values } from "../shared/edits"
import { Field, MoneyField, SelectField, TextField } from "../shared/fields"
import { Action } from "../shared/form"
import { toMinorUnits } from "../shared/format"
import { Picker } from "../shared/picker"
import { useSearchParam } from "../shared/search-param"
import { usePictureUpload } from "../shared/upload"
import { Zone } from "../shared/zone"
import { isStaff } from "../shell/role"
import { useSoldCurrencies } from "./offers"
import { useNeedsReview } from "./review"
/** One short form. Further variants, and all the rest, are on the product's page. */
export function NewProduct(): ReactElement {
  const [navigate, upload, codes, [modal]] = [
    useNavigate(),
    usePictureUpload(),
    useSoldCurrencies(),
    useSearchParam("modal"),
  ]
  const [extra, setExtra] = useState<Record<string, unknown>>({})
  const widgetsForm = {
    getValues: (name: string) => extra[name],
    setValue: (name: string, value: unknown) => setExtra({ ...extra, [name]: value }),
  }

  async function create(
    { title, description, stock, status, store_id, ...values }: Values,
    api: Api,
    form: FormData,
  ): Promise<void> {
    const images = (await Promise.all(form.getAll("pictures").map(upload))).filter(Boolean)
    const prices = codes
      .filter((code) => values[code])
      .map((currency_code) => ({
        currency_code,
        amount: toMinorUnits(values[currency_code], currency_code),
      }))
    const { product } = await api.post<{ product: Product }>("/products", {
      ...{
        title,
        status,
        images,
        store_id: store_id || undefined,
        description: description || undefined,
        custom_fields: extra.custom_fields,
      },
      options: [{ title: "Variant" }],
      variants: [
        {
          title: "Standard",
          options: [{ value: "Standard" }],
          prices,
          inventory_quantity: Number(stock),
          manage_inventory: true,
        },
      ],
    })
    navigate(`/a/products/${product.id}`)
  }

  return (
    <Action
      key={modal}
      label="New product"
      isPrimary
      hint="Sizes, colours and the rest can be added on its page."
      submit="Save"
      startsOpen={modal === "new"}
      onSubmit={create}
    >
      {!isStaff() && <Picker kind="store" label="Sold by" name="store_id" none="The marketplace" />}
      <Field label="Title" name="title" required />
      <Field label="Pictures" name="pictures" type="file" accept="image/*" multiple />
      {codes.map((code, index) => (
        <MoneyField
          key={code}
          label="Price"
          name={code}
          code={code}
          required={!index}
          hint={index ? "Without it, it is not sold where this is the currency." : undefined}
        />
      ))}
      <Field label="In stock" name="stock" type="number" min={0} required defaultValue={1} />
      <TextField label="Description" name="description" />
      <Zone name="product.new.fields" form={widgetsForm} />
      <SelectField
        label="Status"
        name="status"
        options={[
          ["published", useNeedsReview() ? "Send it for approval" : "Publish it"],
          ["draft", "Keep it as a draft"],
        ]}
      />
    </Action>
  )
}
