import type { Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { Api } from "../shared/api"
import type { Values } from "../shared/edits"
import { Field } from "../shared/fields"
import { Action } from "../shared/form"
import { Card } from "../shared/layout"
import { t as common } from "../shared/messages"
import { omittedOf } from "../shared/omitted"
import { usePictureUpload } from "../shared/upload"
import { t } from "./messages"
import { ReviewWarning } from "./review"

/** The URL of a smaller version of an uploaded picture. Any other URL is returned unchanged. */
export const smallPicture = (url: string): string =>
  url.includes("/files/public/") ? `${url}?width=320` : url

const urlsOf = ({ thumbnail, images }: Product): string[] => {
  const urls = images.map(({ url }) => url)
  return thumbnail && !urls.includes(thumbnail) ? [thumbnail, ...urls] : urls
}

/** Pictures are saved as one list, so saving would delete any picture whose URL the response omitted. */
const hasOmittedUrls = (product: Product): boolean =>
  omittedOf(product).some((name) => name === "thumbnail" || name === "images") ||
  product.images.some((image) => omittedOf(image).includes("url"))

const TOO_LARGE = t("pictures.tooLarge")

export function PicturesCard({ product }: { product: Product }): ReactElement {
  const [upload, path] = [usePictureUpload(), `/products/${product.id}`]

  /** Fetches the current pictures, applies the change and saves them. The first becomes the thumbnail. */
  async function change(api: Api, work: (urls: string[]) => string[]): Promise<unknown> {
    const { product: current } = await api.get<{ product: Product }>(path)
    if (hasOmittedUrls(current)) throw new Error(TOO_LARGE)
    const images = work(urlsOf(current))
    return api.post(path, { images, thumbnail: images[0] ?? null })
  }

  async function add(_: Values, api: Api, form: FormData): Promise<unknown> {
    const added = (await Promise.all(form.getAll("pictures").map(upload))).flatMap(
      (url) => url ?? [],
    )
    return change(api, (urls) => [...urls, ...added])
  }

  if (hasOmittedUrls(product)) return <Card title={t("pictures.title")} hint={TOO_LARGE} />
  return (
    <Card
      title={t("pictures.title")}
      hint={t("pictures.hint")}
      actions={
        <Action
          label={t("pictures.add.label")}
          hint={t("pictures.add.hint")}
          submit={t("pictures.add.submit")}
          onSubmit={add}
        >
          <ReviewWarning product={product} />
          <Field
            label={t("pictures.title")}
            name="pictures"
            type="file"
            accept="image/*"
            multiple
            required
          />
        </Action>
      }
    >
      <ul className="gap-base small:px-8 flex flex-wrap px-4 pb-6 empty:hidden">
        {urlsOf(product).map((url, index) => (
          <li key={url} className="gap-xsmall flex w-36 flex-col">
            <img
              src={smallPicture(url)}
              alt={t("pictures.alt", { number: index + 1 })}
              className="bg-grey-10 h-36 w-36 rounded-md object-cover"
            />
            <div className="gap-2xsmall flex">
              {index > 0 && (
                <Action
                  label={t("pictures.moveFirst.label")}
                  title={t("pictures.moveFirst.title")}
                  hint={t("pictures.moveFirst.hint")}
                  submit={t("pictures.moveFirst.submit")}
                  onSubmit={(_, api) => change(api, (urls) => [...new Set([url, ...urls])])}
                >
                  <ReviewWarning product={product} />
                </Action>
              )}
              <Action
                label={common("action.remove")}
                title={t("pictures.remove.title")}
                hint={t("pictures.remove.hint")}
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
