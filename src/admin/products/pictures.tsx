import { XMark } from "@medusajs/icons"
import type { Product } from "@medusajs/medusa"
import { Button, IconButton } from "@medusajs/ui"
import { useEffect, useState, type ReactElement } from "react"
import { messageOf } from "../shared/errors"
import { Field } from "../shared/fields"
import { Card, Problem } from "../shared/layout"
import { t as common } from "../shared/messages"
import { omittedOf } from "../shared/omitted"
import { usePictureUpload } from "../shared/upload"
import { FormBody } from "./form-body"
import { t } from "./messages"

/** The URL of a smaller version of an uploaded picture. Any other URL is returned unchanged. */
export const smallPicture = (url: string): string =>
  url.includes("/files/public/") ? `${url}?width=320` : url

export const urlsOf = ({ thumbnail, images }: Product): string[] => {
  const urls = images.map(({ url }) => url)
  return thumbnail && !urls.includes(thumbnail) ? [thumbnail, ...urls] : urls
}

/** Pictures are saved as one list, so saving would delete any picture whose URL the response omitted. */
export const hasOmittedUrls = (product: Product): boolean =>
  omittedOf(product).some((name) => name === "thumbnail" || name === "images") ||
  product.images.some((image) => omittedOf(image).includes("url"))

interface Props {
  urls: string[]
  onChange(change: (urls: string[]) => string[]): void
  onBusy(isBusy: boolean): void
}

/** A picture is uploaded when it is chosen, and joins the product when the form is saved. */
export function PicturesCard({ urls, onChange, onBusy }: Props): ReactElement {
  const upload = usePictureUpload()
  const [problems, setProblems] = useState<string[]>([])
  const [isBusy, setBusy] = useState(false)
  useEffect(() => onBusy(isBusy), [onBusy, isBusy])

  async function add(input: HTMLInputElement): Promise<void> {
    const failures: string[] = []
    setBusy(true)
    for (const file of Array.from(input.files ?? [])) {
      try {
        const url = await upload(file)
        if (url) onChange((before) => [...before, url])
      } catch (error) {
        failures.push(common("table.rowFailed", { row: file.name, problem: messageOf(error) }))
      }
    }
    input.value = ""
    setProblems(failures)
    setBusy(false)
  }

  return (
    <Card title={t("pictures.title")} hint={t("pictures.hint")}>
      <FormBody>
        <ul className="gap-base flex flex-wrap empty:hidden">
          {urls.map((url, index) => (
            <li key={url} className="gap-2xsmall flex w-36 flex-col">
              <img
                src={smallPicture(url)}
                alt={t("pictures.alt", { number: index + 1 })}
                className="bg-grey-10 h-36 w-36 rounded-md object-cover"
              />
              <div className="flex items-center justify-between">
                <span className="txt-compact-xsmall text-grey-60">{index + 1}</span>
                {index > 0 && (
                  <Button
                    type="button"
                    variant="transparent"
                    size="small"
                    aria-label={t("pictures.moveFirst.title", { number: index + 1 })}
                    onClick={() => onChange((before) => [...new Set([url, ...before])])}
                  >
                    {t("pictures.moveFirst.label")}
                  </Button>
                )}
                <IconButton
                  type="button"
                  variant="transparent"
                  aria-label={t("pictures.remove", { number: index + 1 })}
                  onClick={() => onChange((before) => before.filter((each) => each !== url))}
                >
                  <XMark />
                </IconButton>
              </div>
            </li>
          ))}
        </ul>
        <Field
          label={t("pictures.add.label")}
          hint={t(isBusy ? "pictures.uploading" : "pictures.add.hint")}
          type="file"
          accept="image/*,.heic,.heif"
          multiple
          disabled={isBusy}
          onChange={({ target }) => void add(target)}
        />
        {problems.length > 0 && <Problem>{problems.join("\n")}</Problem>}
      </FormBody>
    </Card>
  )
}
