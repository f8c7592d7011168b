import { useQuery } from "@tanstack/react-query"
import type { ReactElement } from "react"
import { currentLocale, LOCALE_HEADER } from "../../platform/language/locales"
import type { Dependent, RemovableKind } from "../../types/dependents"
import { downloadUrl } from "../shared/api"
import { t as common } from "../shared/messages"
import { t } from "./messages"

/** Says what depends on a record, for Medusa's confirmation dialogs, which take only text. */
export async function dependentsAsText(kind: RemovableKind, id: string): Promise<string> {
  try {
    const answer = await fetch(downloadUrl("/dependents", { kind, id }), {
      headers: { [LOCALE_HEADER]: currentLocale() },
    })
    const { dependents }: { dependents: Dependent[] } = await answer.json()
    return dependents.map(({ sentence }) => sentence).join(" ") || t("deleteAction.nothing")
  } catch {
    return t("deleteAction.unknown")
  }
}

export function DependentsText({ kind, id }: { kind: RemovableKind; id: string }): ReactElement {
  const { data } = useQuery(["dependents as text", kind, id], () => dependentsAsText(kind, id), {
    cacheTime: 0,
  })
  return <>{data ?? common("loading.inProgress")}</>
}
