import {
  createContext,
  useContext,
  useEffect,
  useState,
  useSyncExternalStore,
  type ReactElement,
} from "react"
import { unstable_useBlocker as useBlocker } from "react-router-dom"
import { t } from "./messages"

/** Identifies the drawer that a form is in. A form on the page itself has null. */
export const DrawerContext = createContext<object | null>(null)

/** The forms that have unsaved edits, each with its drawer. */
const unsaved = new Map<object, object | null>()
const listeners = new Set<() => void>()

function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

/** Returns a function that says whether the calling form has unsaved edits. It takes effect at once. */
export function useUnsavedEdits(): (hasEdits: boolean) => void {
  const drawer = useContext(DrawerContext)
  const [report] = useState(() => {
    const form = {}
    return (hasEdits: boolean): void => {
      if (hasEdits) unsaved.set(form, drawer)
      else unsaved.delete(form)
      for (const listener of listeners) listener()
    }
  })
  useEffect(() => () => report(false), [report])
  return report
}

/** Asks the user if the page, or the given drawer, has unsaved edits. Returns whether to go on. */
export function mayDiscardEdits(drawer?: object): boolean {
  const hasEdits = [...unsaved.values()].some((each) => !drawer || each === drawer)
  return !hasEdits || window.confirm(t("unsaved.confirm"))
}

/** Keeps the browser from asking again at a page load that the user has already agreed to. */
export const discardEdits = (): void => unsaved.clear()

const blocksNavigation: Parameters<typeof useBlocker>[0] = ({ currentLocation, nextLocation }) =>
  currentLocation.pathname !== nextLocation.pathname && !mayDiscardEdits()

function Blocker(): null {
  useBlocker(blocksNavigation)
  useEffect(() => {
    const warn = (event: Event): void => void (unsaved.size && event.preventDefault())
    window.addEventListener("beforeunload", warn)
    return () => window.removeEventListener("beforeunload", warn)
  }, [])
  return null
}

/**
 * Asks before a link, Back or a reload loses edits. The router takes one blocker at a time, so the blocker
 * exists only while there are edits, and a plugin's page can have its own.
 */
export function UnsavedEditsGuard(): ReactElement | null {
  return useSyncExternalStore(subscribe, () => unsaved.size > 0) ? <Blocker /> : null
}
