import type { Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { Api } from "../shared/api"
import type { Values } from "../shared/edits"
import { Field } from "../shared/fields"
import { Action } from "../shared/form"
import { Card } from "../shared/layout"
import { omittedOf } from "../shared/omitted"
import { usePictureUpload } from "../shared/upload"
import { ReviewWarning } from "./review"
/** A rendition, where it is an upload that has any. */
export const smallPicture = (url: string): string =>
  url.includes("/files/public/") ? `${url}?width=320` : url

const urlsOf = ({ thumbnail, images }: Product): string[] => {
  const urls = images.map(({ url }) => url)
  return thumbnail && !urls.includes(thumbnail) ? [thumbnail, ...urls] : urls
}

/** Pictures are saved as one list, which would lose any whose address has been left out. */
const lacksAddresses = (product: Product): boolean =>
  omittedOf(product).some((name) => name === "thumbnail" || name === "images") ||
  product.images.some((image) => omittedOf(image).includes("url"))

const TOO_LARGE = "They cannot be shown or changed here, since some are too large to load."

export function PicturesCard({ product }: { product: Product }): ReactElement {
  const [upload, path] = [usePictureUpload(), `/products/${product.id}`]

  /** On the pictures as they are now. The first is the thumbnail. */
  async function change(api: Api, work: (urls: string[]) => string[]): Promise<unknown> {
    const { product: current } = await api.get<{ product: Product }>(path)
    if (lacksAddresses(current)) throw new Error(TOO_LARGE)
    const images = work(urlsOf(current))
    return api.post(path, { images, thumbnail: images[0] ?? null })
  }

  async function add(_: Values, api: Api, form: FormData): Promise<unknown> {
    const added = (await Promise.all(form.getAll("pictures").map(upload))).flatMap(
      (url) => url ?? [],
    )
    return change(api, (urls) => [...urls, ...added])
  }

  if (lacksAddresses(product)) return <Card title="Pictures" hint={TOO_LARGE} />
  return (
    <Card
      title="Pictures"
      hint="The first stands for the product in lists."
      actions={
        <Action
          label="Add pictures"
          hint="They are shown in this order."
          submit="Upload"
          onSubmit={add}
        >
          <ReviewWarning product={product} />
          <Field label="Pictures" name="pictures" type="file" accept="image/*" multiple required />
        </Action>
      }
    >
      <ul className="gap-base small:px-8 flex flex-wrap px-4 pb-6 empty:hidden">
        {urlsOf(product).map((url, index) => (
          <li key={url} className="gap-xsmall flex w-36 flex-col">
            <img
              src={smallPicture(url)}
              alt={`Picture ${index + 1}`}
              className="bg-grey-10 h-36 w-36 rounded-md object-cover"
            />
            <div className="gap-2xsmall flex">
              {index > 0 && (
                <Action
                  label="First"
                  title="Show this picture first"
                  hint="The others keep their order."
                  submit="Move"
                  onSubmit={(_, api) => change(api, (urls) => [...new Set([url, ...urls])])}
                >
                  <ReviewWarning product={product} />
                </Action>
              )}
              <Action
                label="Remove"
                title="Remove this picture"
                hint="Shoppers no longer see it."
                isDangerous
                onSubmit={(_, api) => change(api, (urls) => urls.filter((each) => each !== url))}
              >
                <ReviewWarning product={product} />
              </Action>
            </div>
          </li>
        ))}
      </ul>
    </Card>
  )
}
