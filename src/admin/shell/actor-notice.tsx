import type { ReactElement } from "react"
import { discardEdits, mayDiscardEdits } from "../shared/unsaved-edits"
import { load } from "./load"
import { t } from "./messages"
import { HOME } from "./page-access"
import { useHasActorChanged } from "./page-actor"

function reopen(): void {
  if (!mayDiscardEdits()) return
  discardEdits()
  load(HOME)
}

/** Says that another tab has changed whom the session acts as. The notice lies above any open form. */
export function ActorNotice(): ReactElement | null {
  if (!useHasActorChanged()) return null
  return (
    <div
      role="alert"
      className="bg-orange-40 text-grey-90 txt-compact-small-plus px-base pointer-events-auto fixed inset-x-0 top-0 z-[9999] py-2 text-center"
    >
      {t("actorChanged.notice")}{" "}
      <button type="button" className="underline" onClick={reopen}>
        {t("actorChanged.reopen")}
      </button>
    </div>
  )
}
