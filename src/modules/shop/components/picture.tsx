import type { ReactElement } from "react"
import { isResizable, WIDTHS } from "../../../platform/files/pictures"
import type { PublicStore } from "../../../types/store"
import { isWebAddress, uploadPath } from "../products"
import { Icon } from "./icon"

interface PictureProps {
  url?: string | null
  /** The HTML `sizes` attribute: how wide the picture is drawn. */
  sizes: string
  alt?: string
  isEager?: boolean
}

export function Picture({ url, sizes, alt = "", isEager }: PictureProps): ReactElement {
  if (!isWebAddress(url))
    return (
      <span className="no-picture">
        <Icon name="picture" />
      </span>
    )
  const path = uploadPath(url)
  const sources =
    path && isResizable(path)
      ? {
          sizes,
          srcSet: WIDTHS.map((width) => `${path}?width=${width} ${width}w`).join(),
          src: `${path}?width=480`,
        }
      : { src: path ?? url }
  return <img alt={alt} loading={isEager ? undefined : "lazy"} {...sources} />
}

/**
 * A store's logo or its initial. A logo on another site is not shown, because the store could use
 * it to track visitors.
 */
export const Logo = ({ store }: { store: Pick<PublicStore, "name" | "logo"> }): ReactElement => (
  <span className="logo" aria-hidden="true">
    {uploadPath(store.logo) ? (
      <Picture url={store.logo} sizes="96px" />
    ) : (
      [...store.name.trim()][0]?.toUpperCase()
    )}
  </span>
)
