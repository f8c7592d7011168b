import { MagnifyingGlass } from "@medusajs/icons"
import { Drawer, Input } from "@medusajs/ui"
import { useEffect, useState, type KeyboardEvent, type ReactElement } from "react"
import { Link } from "react-router-dom"
import { DrawerContent } from "../shared/drawer"
import { messageOf } from "../shared/errors"
import { Problem } from "../shared/layout"
import { t } from "./messages"
import { isStaff } from "./role"
import { useSearchResults, type ResultGroup } from "./search-results"

const TYPING_PAUSE_MS = 250

/** The arrow keys move between the box and the results. Enter in the box opens the first result. */
function moveByKey(event: KeyboardEvent<HTMLElement>): void {
  const stops = Array.from(event.currentTarget.querySelectorAll<HTMLElement>("input, a"))
  const at = stops.indexOf(event.target as HTMLElement)
  if (event.nativeEvent.isComposing) return
  if (event.key === "ArrowDown") stops[at + 1]?.focus()
  else if (event.key === "ArrowUp") stops[at - 1]?.focus()
  else if (event.key === "Enter" && at === 0) stops[1]?.click()
  else return
  event.preventDefault()
}

function Results({
  group: { title, hits = [], count, error },
  onOpen,
}: {
  group: ResultGroup
  onOpen(): void
}): ReactElement | null {
  if (error)
    return <Problem>{t("search.failed", { kind: title, problem: messageOf(error) })}</Problem>
  if (!hits.length) return null
  return (
    <section aria-label={title}>
      <div className="txt-compact-xsmall-plus text-ui-fg-subtle flex justify-between px-2 pb-1">
        <h3>{title}</h3>
        {count > hits.length && t("search.firstOf", { shown: hits.length, count })}
      </div>
      {hits.map(({ path, label, detail }) => (
        <Link
          key={path}
          to={path}
          onClick={onOpen}
          className="hover:bg-grey-10 focus:bg-grey-10 gap-x-base txt-compact-small flex flex-wrap justify-between rounded-md px-2 py-2.5 [overflow-wrap:anywhere]"
        >
          <span className="txt-compact-small-plus">{label}</span>
          <span className="text-ui-fg-subtle">{detail}</span>
        </Link>
      ))}
    </section>
  )
}

function SearchForm({ onOpen }: { onOpen(): void }): ReactElement {
  const [text, setText] = useState("")
  const [searched, setSearched] = useState("")
  const typed = text.trim()
  useEffect(() => {
    const timer = setTimeout(() => setSearched(typed), TYPING_PAUSE_MS)
    return () => clearTimeout(timer)
  }, [typed])
  const groups = useSearchResults(searched)
  // Results appear together, so that the first one does not change while Enter is pressed.
  const isBusy = typed !== searched || groups.some(({ hits, error }) => !hits && !error)
  const count = groups.reduce((sum, group) => sum + group.count, 0)
  const hasFailed = groups.some(({ error }) => error)

  return (
    <div className="gap-base flex flex-col" onKeyDown={moveByKey}>
      <Input
        autoFocus
        role="searchbox"
        aria-label={t("search.label")}
        maxLength={200}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <p role="status" className="txt-small text-ui-fg-subtle px-2">
        {typed && (isBusy ? t("search.inProgress") : !hasFailed && t("search.found", { count }))}
      </p>
      {!isBusy && groups.map((group) => <Results key={group.title} {...{ group, onOpen }} />)}
    </div>
  )
}

/** The search of the whole dashboard. Ctrl+K or Cmd+K also opens it. */
export function Search(): ReactElement {
  const [isOpen, setOpen] = useState(false)
  useEffect(() => {
    function openByKey(event: globalThis.KeyboardEvent): void {
      if (event.key !== "k" || !(event.ctrlKey || event.metaKey)) return
      event.preventDefault()
      setOpen(true)
    }
    window.addEventListener("keydown", openByKey)
    return () => window.removeEventListener("keydown", openByKey)
  }, [])

  return (
    <Drawer open={isOpen} onOpenChange={setOpen}>
      <Drawer.Trigger
        aria-keyshortcuts="Control+K Meta+K"
        className="bg-ui-bg-field shadow-borders-base text-ui-fg-subtle txt-compact-small gap-xsmall flex h-9 w-full max-w-sm items-center rounded-md px-2"
      >
        <MagnifyingGlass />
        {t("search.label")}
      </Drawer.Trigger>
      <DrawerContent
        title={t("search.label")}
        hint={t(isStaff() ? "search.hint" : "search.hintWithStores")}
      >
        <SearchForm onOpen={() => setOpen(false)} />
      </DrawerContent>
    </Drawer>
  )
}
