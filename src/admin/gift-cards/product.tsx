import type { Product } from "@medusajs/medusa"
import type { UseQueryResult } from "@tanstack/react-query"
import { Fragment, type ReactElement } from "react"
import { DeleteAction } from "../dependents/delete-action"
import { useGet } from "../shared/api"
import { changedOf } from "../shared/edits"
import { Field, TextField } from "../shared/fields"
import { Action } from "../shared/form"
import { labelKey } from "../shared/label-keys"
import { BackLink, Card, Facts, Link, Loaded, Stack } from "../shared/layout"
import { t as common } from "../shared/messages"
import { publishProduct } from "../shared/publish"
import { Rows } from "../shared/table"
import { usePictureUpload } from "../shared/upload"
import { Status } from "../shared/values"
import { Zone } from "../shared/zone"
import { AmountFields, amountOf, AmountsCard, variantIn } from "./amounts"
import { t } from "./messages"

const useProducts = (): UseQueryResult<{ products: Product[] }> =>
  useGet("/products", { is_giftcard: true })

const ProductFields = ({ product }: { product?: Product }): ReactElement => (
  <>
    <Field
      label={common("label.title")}
      name="title"
      required
      maxLength={255}
      defaultValue={product?.title ?? t("giftCards.product.defaultTitle")}
    />
    <TextField
      label={common("label.description")}
      name="description"
      defaultValue={product?.description ?? ""}
    />
    <Field label={t("giftCards.product.picture")} name="picture" type="file" accept="image/*" />
  </>
)

const pictureFields = (url?: string): object => (url ? { thumbnail: url, images: [url] } : {})

function CreateAction(): ReactElement {
  const upload = usePictureUpload()
  return (
    <Action
      label={t("giftCards.product.create.label")}
      hint={t("giftCards.product.create.hint")}
      submit={common("action.publish")}
      onSubmit={async (values, api, form) => {
        const variant = variantIn(values)
        return api.post("/products", {
          title: values.title,
          description: values.description || undefined,
          ...pictureFields(await upload(form.get("picture"))),
          is_giftcard: true,
          discountable: false,
          status: "published",
          options: [{ title: common("label.amount") }],
          variants: [{ ...variant, options: [{ value: variant.title }], manage_inventory: false }],
        })
      }}
    >
      <ProductFields />
      <AmountFields />
    </Action>
  )
}

/** Lists the gift card products, of which a marketplace usually has one. */
export function ProductsCard(): ReactElement {
  const query = useProducts()
  return (
    <Card
      title={t("giftCards.product.title")}
      actions={query.data?.products.length === 0 && <CreateAction />}
    >
      <Loaded query={query}>
        {({ products }) => (
          <Rows
            rows={products}
            empty={t("giftCards.product.none")}
            columns={{
              [labelKey(common("kind.product"))]: ({ title }) => (
                <Link to="/a/gift-cards/manage">{t("giftCards.product.manage", { title })}</Link>
              ),
              [labelKey(common("label.status"))]: ({ status }) => <Status of={status} />,
              [labelKey(t("giftCards.amounts.title"))]: ({ variants }) =>
                variants.map(amountOf).join("\n"),
            }}
          />
        )}
      </Loaded>
    </Card>
  )
}

function ProductActions({ product }: { product: Product }): ReactElement {
  const upload = usePictureUpload()
  const path = `/products/${product.id}`
  return (
    <>
      <Action
        label={common("action.edit")}
        hint={t("giftCards.product.edit.hint")}
        submit={common("action.save")}
        onSubmit={async (_, api, form, edits) =>
          api.post(path, {
            ...changedOf(edits, ["title", "description"]),
            ...pictureFields(await upload(form.get("picture"))),
          })
        }
      >
        <ProductFields product={product} />
      </Action>
      {product.status === "published" ? (
        <Action
          label={t("giftCards.product.unpublish.label")}
          hint={t("giftCards.product.unpublish.hint")}
          onSubmit={(_, api) => api.post(path, { status: "draft" })}
        />
      ) : (
        <Action
          label={common("action.publish")}
          hint={t("giftCards.product.publish.hint")}
          onSubmit={(_, api) => publishProduct(api, product)}
        />
      )}
      <DeleteAction
        kind="product"
        id={product.id}
        title={common("action.deleteNamed", { name: product.title })}
        hint={t("giftCards.product.delete.hint")}
        onSubmit={(_, api) => api.delete(path)}
      />
    </>
  )
}

const ProductCard = ({ product }: { product: Product }): ReactElement => (
  <Card
    title={product.title}
    hint={product.description}
    actions={<ProductActions product={product} />}
  >
    <Facts
      of={{
        ...(product.thumbnail && {
          [labelKey(t("giftCards.product.picture"))]: (
            <img src={product.thumbnail} alt="" className="h-16 w-16 rounded-md object-contain" />
          ),
        }),
        [labelKey(common("label.status"))]: <Status of={product.status} />,
      }}
    />
  </Card>
)

export function ProductPage(): ReactElement {
  const query = useProducts()
  return (
    <Stack>
      <BackLink to="/a/gift-cards">{t("giftCards.back")}</BackLink>
      <Loaded query={query}>
        {({ products }) =>
          products.length ? (
            products.map((product) => (
              <Fragment key={product.id}>
                <Zone name="gift_card.details.before" giftCard={product} />
                <ProductCard product={product} />
                <AmountsCard product={product} />
                <Zone name="gift_card.details.after" giftCard={product} />
              </Fragment>
            ))
          ) : (
            <ProductsCard />
          )
        }
      </Loaded>
    </Stack>
  )
}
