import { BarsThree, QuestionMarkCircle } from "@medusajs/icons"
import { IconButton } from "@medusajs/ui"
import { useEffect, useState, type PropsWithChildren, type ReactElement } from "react"
import { Toaster } from "react-hot-toast"
import { useLocation } from "react-router-dom"
import { UnsavedEditsGuard } from "../shared/unsaved-edits"
import { BatchJobs } from "./batch-jobs"
import { Help } from "./help"
import { Menu } from "./menu"
import { t } from "./messages"
import { Search } from "./search"
import { Page, Shell } from "./shell"

function Frame({ children }: PropsWithChildren): ReactElement {
  const { pathname } = useLocation()
  const [open, setOpen] = useState<"menu" | "help">()
  const toggle = (panel: typeof open) => (event: { stopPropagation(): void }) => {
    event.stopPropagation()
    setOpen(open === panel ? undefined : panel)
  }
  useEffect(() => setOpen(undefined), [pathname])

  return (
    <div
      className="inter-base-regular text-grey-90 bg-grey-5 medium:ps-60 isolate min-h-screen"
      onKeyDown={({ key }) => key === "Escape" && setOpen(undefined)}
    >
      <UnsavedEditsGuard />
      <Toaster containerStyle={{ top: 74 }} />
      <a href="#content" className="sr-only focus:not-sr-only">
        {t("menu.skipToContent")}
      </a>
      <header className="border-grey-20 gap-xsmall px-xsmall medium:px-base sticky top-0 z-20 flex h-14 items-center border-b bg-white">
        <IconButton
          variant="transparent"
          size="large"
          className="medium:hidden"
          aria-label={t("menu.toggle")}
          aria-expanded={open === "menu"}
          onClick={toggle("menu")}
        >
          <BarsThree />
        </IconButton>
        <div className="min-w-0 grow">
          <Search />
        </div>
        <IconButton
          variant="transparent"
          size="large"
          aria-label={t("help.label")}
          onClick={toggle("help")}
        >
          <QuestionMarkCircle />
        </IconButton>
        <BatchJobs />
      </header>
      <Menu isOpen={open === "menu"} />
      {open === "help" && <Help onClose={() => setOpen(undefined)} />}
      <main id="content" className="p-small small:p-large mx-auto max-w-7xl">
        <Page>{children}</Page>
      </main>
    </div>
  )
}

export default function Layout({ children }: PropsWithChildren): ReactElement {
  return (
    <Shell>
      <Frame>{children}</Frame>
    </Shell>
  )
}
