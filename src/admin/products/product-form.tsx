import type { Product } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import { structureOf } from "../../types/product-form"
import type { Api } from "../shared/api"
import { useCurrencies } from "../shared/currencies"
import { changedOf, type Edits, type Values } from "../shared/edits"
import { Check, Field, SelectField, TextField } from "../shared/fields"
import { Form } from "../shared/form"
import { Card } from "../shared/layout"
import { t as common } from "../shared/messages"
import { omittedOf } from "../shared/omitted"
import { Picker } from "../shared/picker"
import { SaveSequence } from "../shared/save-sequence"
import { Zone } from "../shared/zone"
import { isStaff } from "../shell/role"
import { AttributesCard, changedAttributes } from "./attributes"
import { draftOf, type Draft } from "./draft"
import { FieldGrid, FormBody } from "./form-body"
import { gridOf, gridTexts } from "./grid-texts"
import { gridSince, withEarlierFields } from "./later-edits"
import { haveSameOptions, mergeDrafts } from "./merge-drafts"
import { t } from "./messages"
import type { Offers } from "./offers"
import { changedOrganization, OrganizationCard } from "./organization"
import { hasOmittedUrls, PicturesCard, urlsOf } from "./pictures"
import { columnsFor } from "./price-columns"
import { ProductWeight } from "./product-weight"
import { ReviewWarning, useNeedsReview } from "./review"
import { VariantsCard } from "./variants"
import { gramsOf, weightTexts } from "./weight"

const TEXTS = ["title", "subtitle", "handle", "description"]

interface Props {
  product?: Product
  offers: Offers
  onSaved(id: string): void
  onDiscard(): void
}

/** What the form held when a save was carried out. */
interface Save {
  id: string
  draft: Draft
  pictures: string[]
  weight: Values
  values: Values
  edits: Edits
}

/** The whole product on one form. The form keeps the product as it was first shown, and sends only what was changed. */
export function ProductForm({ onSaved, onDiscard, ...first }: Props): ReactElement {
  const [[{ product, offers }, setStored], codes, needsReview] = [
    useState(first),
    useCurrencies(),
    useNeedsReview(),
  ]
  const offer = offers.products.find(({ id }) => id === product?.id)
  const columns = columnsFor(
    offers.markets,
    codes,
    offer?.variants.map(({ prices }) => prices) ?? [],
    offer?.tax_rates ?? {},
  )
  const context = { product, offer, columns }
  const [seen] = useState(() => ({
    draft: draftOf(product),
    pictures: product ? urlsOf(product) : [],
    weight: weightTexts(product?.weight),
  }))
  const [[draft, setDraft], [pictures, setPictures], [weight, setWeight]] = [
    useState(seen.draft),
    useState(seen.pictures),
    useState(seen.weight),
  ]
  const [[hasTyped, setTyped], [isUploading, setUploading]] = [useState(false), useState(false)]
  const [extra, setExtra] = useState<Record<string, unknown>>({})
  const [saved] = useState({ id: "" })
  const [progress] = useState<{ writes: SaveSequence; last?: Save }>({ writes: new SaveSequence() })
  const widgetsForm = {
    getValues: (name: string) => extra[name],
    setValue: (name: string, value: unknown) => setExtra({ ...extra, [name]: value }),
  }
  const hasNewPictures = pictures.join() !== seen.pictures.join()

  function changePictures(change: (urls: string[]) => string[]): void {
    setPictures(change)
    const removed = pictures.filter((url) => !change(pictures).includes(url))
    if (!removed.length) return
    const texts = gridTexts(context, draft)
    setDraft({
      ...draft,
      rows: draft.rows.map((row, index) =>
        removed.includes(texts[index].thumbnail)
          ? { ...row, typed: { ...row.typed, thumbnail: "" } }
          : row,
      ),
    })
  }

  /** If the grid no longer fits the stored variants, shows the edits on top of these and stops the save. */
  async function checkVariants(api: Api, opened: Product): Promise<void> {
    const { product: current } = await api.get<{ product: Product }>(`/products/${opened.id}`)
    const fits = gridOf(context, draft).options
      ? structureOf(current) === structureOf(opened)
      : opened.variants.every(({ id }) => current.variants.some((each) => each.id === id))
    if (fits) return
    const [before, now] = [draftOf(opened), draftOf(current)]
    setStored({
      product: { ...opened, options: current.options, variants: current.variants } as Product,
      offers: await api.get<Offers>(`/product-offers?id=${opened.id}`),
    })
    setDraft(mergeDrafts(before, draft, now))
    throw new Error(
      t(haveSameOptions(before, now) ? "variants.changedMeanwhile" : "options.changedMeanwhile"),
    )
  }

  async function save(values: Values, api: Api, form: FormData, changed: Edits): Promise<void> {
    await progress.writes.settle()
    const { last } = progress
    if (last && values.store_id !== last.values.store_id)
      throw new Error(t("products.new.sellerIsFixed"))
    if (product && !last) await checkVariants(api, product)
    const [id, before] = [last?.id ?? product?.id, last ?? seen]
    const edits = last ? withEarlierFields(changed, last.edits, form) : changed
    const sendsPictures = pictures.join() !== before.pictures.join()
    const body = {
      ...changedOf(edits, TEXTS),
      ...changedAttributes(edits),
      ...changedOrganization(form, edits),
      ...("discountable" in edits.values && { discountable: Boolean(values.discountable) }),
      ...(gramsOf(weight) !== gramsOf(before.weight) && { weight: gramsOf(weight) }),
      ...(sendsPictures && { images: pictures, thumbnail: pictures[0] ?? null }),
      ...(!product && { title: values.title, custom_fields: extra.custom_fields }),
      ...(values.status !== last?.values.status && { status: values.status }),
      ...(!id && { store_id: values.store_id || undefined }),
      grid: {
        ...(last ? await gridSince(api, last, context, draft) : gridOf(context, draft)),
        seen_images: sendsPictures ? before.pictures : undefined,
      },
    }
    await progress.writes.send(
      () =>
        api.post<{ product: { id: string } }>(id ? `/product-forms/${id}` : "/product-forms", body),
      (answer) =>
        (progress.last = { id: answer.product.id, draft, pictures, weight, values, edits }),
    )
    saved.id = progress.last?.id ?? ""
  }

  return (
    <Form
      submit={common("action.save")}
      isInline
      isDisabled={isUploading}
      hasEdits={!saved.id && (hasTyped || hasNewPictures || draft !== seen.draft)}
      onSubmit={save}
      onDone={() => onSaved(saved.id)}
      onDiscard={onDiscard}
    >
      <div className="gap-base flex flex-col" onChange={() => setTyped(true)}>
        <Card title={t(product ? "products.details" : "products.new.label")}>
          <FormBody>
            {product && <ReviewWarning product={product} />}
            {!product && !isStaff() && (
              <Picker
                kind="store"
                label={t("products.soldBy")}
                name="store_id"
                none={common("label.marketplace")}
              />
            )}
            <Field
              label={common("label.title")}
              name="title"
              required
              pattern=".*\S.*"
              defaultValue={product?.title}
            />
            {!omittedOf(product).includes("description") && (
              <TextField
                label={common("label.description")}
                name="description"
                rows={5}
                defaultValue={product?.description ?? ""}
              />
            )}
            <FieldGrid>
              <Field
                label={t("products.subtitle")}
                name="subtitle"
                defaultValue={product?.subtitle ?? ""}
              />
              {product ? (
                <Field
                  label={t("products.webAddress")}
                  hint={t("products.webAddress.hint")}
                  name="handle"
                  required
                  defaultValue={product.handle ?? ""}
                />
              ) : (
                <SelectField
                  label={common("label.status")}
                  name="status"
                  options={[
                    ["published", t(needsReview ? "products.new.propose" : "products.new.publish")],
                    ["draft", t("products.new.keepAsDraft")],
                  ]}
                />
              )}
            </FieldGrid>
            <Check
              label={t("products.discountable")}
              name="discountable"
              defaultChecked={product?.discountable ?? true}
            />
            {!product && <Zone name="product.new.fields" form={widgetsForm} />}
          </FormBody>
        </Card>
        {product && hasOmittedUrls(product) ? (
          <Card title={t("pictures.title")} hint={t("pictures.tooLarge")} />
        ) : (
          <PicturesCard urls={pictures} onChange={changePictures} onBusy={setUploading} />
        )}
        <VariantsCard {...{ context, draft, pictures }} onChange={setDraft} />
        <OrganizationCard product={product} />
        <AttributesCard product={product}>
          <ProductWeight
            {...{ context, draft, weight }}
            onChange={(typed, changed) => {
              setWeight(typed)
              setDraft(changed)
            }}
          />
        </AttributesCard>
      </div>
    </Form>
  )
}
