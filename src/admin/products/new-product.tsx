import type { Product } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import { useNavigate } from "react-router-dom"
import type { Api } from "../shared/api"
import type { Values } from "../shared/edits"
import { Field, MoneyField, SelectField, TextField } from "../shared/fields"
import { Action } from "../shared/form"
import { toMinorUnits } from "../shared/format"
import { t as common } from "../shared/messages"
import { Picker } from "../shared/picker"
import { useSearchParam } from "../shared/search-param"
import { usePictureUpload } from "../shared/upload"
import { Zone } from "../shared/zone"
import { isStaff } from "../shell/role"
import { t } from "./messages"
import { useSoldCurrencies } from "./prices-and-stock"
import { useNeedsReview } from "./review"

/** A short form that creates a product with one variant. Everything else is edited on the product's page. */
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
      options: [{ title: t("products.new.defaultOption") }],
      variants: [
        {
          title: t("variants.defaultName"),
          options: [{ value: t("variants.defaultName") }],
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
      label={t("products.new.label")}
      isPrimary
      hint={t("products.new.hint")}
      submit={common("action.save")}
      startsOpen={modal === "new"}
      onSubmit={create}
    >
      {!isStaff() && (
        <Picker
          kind="store"
          label={t("products.soldBy")}
          name="store_id"
          none={common("label.marketplace")}
        />
      )}
      <Field label={common("label.title")} name="title" required />
      <Field label={t("pictures.title")} name="pictures" type="file" accept="image/*" multiple />
      {codes.map((code, index) => (
        <MoneyField
          key={code}
          label={common("label.price")}
          name={code}
          code={code}
          required={!index}
          hint={index ? t("products.new.furtherPriceHint") : undefined}
        />
      ))}
      <Field
        label={common("label.inStock")}
        name="stock"
        type="number"
        min={0}
        required
        defaultValue={1}
      />
      <TextField label={common("label.description")} name="description" />
      <Zone name="product.new.fields" form={widgetsForm} />
      <SelectField
        label={common("label.status")}
        name="status"
        options={[
          ["published", useNeedsReview() ? t("products.new.propose") : t("products.new.publish")],
          ["draft", t("products.new.keepAsDraft")],
        ]}
      />
    </Action>
  )
}
