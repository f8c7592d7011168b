import { useEffect } from "react"
import { useMarketplace } from "../shared/marketplace"

/** Sets the document's title, and uses the marketplace's logo as the favicon. */
export default function Title({ title }: { title?: string }): null {
  const marketplace = useMarketplace()
  useEffect(() => {
    document.title = [title !== "Medusa" && title, marketplace?.name].filter(Boolean).join(" · ")
    if (!marketplace?.logo) return
    const icon = document.querySelector("link[rel=icon]")
    icon?.removeAttribute("type")
    icon?.setAttribute("href", marketplace.logo)
  }, [title, marketplace])
  return null
}
