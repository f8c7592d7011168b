import { clx } from "@medusajs/ui"
import { useQuery } from "@tanstack/react-query"
import { useState, type PropsWithChildren, type ReactElement } from "react"
import type { Dependent, RemovableKind } from "../../types/dependents"
import { useApi, type Api } from "../shared/api"
import type { Values } from "../shared/edits"
import { Form, Panel } from "../shared/form"
import { Loaded } from "../shared/layout"
import { t as common } from "../shared/messages"
import { t } from "./messages"

interface Props {
  kind: RemovableKind
  id: string
  /** The text of both buttons. The default is "Delete". */
  label?: string
  title?: string
  hint: string
  /** Deletes or closes the record. */
  onSubmit(values: Values, api: Api): Promise<unknown>
}

const isBlocking = ({ effect }: Dependent): boolean => effect === "blocks"

function DependentList({ dependents }: { dependents: Dependent[] }): ReactElement {
  if (!dependents.length)
    return <p className="txt-small text-ui-fg-subtle">{t("deleteAction.nothing")}</p>
  return (
    <div className="gap-xsmall txt-small flex flex-col text-start">
      <p className="txt-small-plus">
        {dependents.some(isBlocking) ? t("deleteAction.blocked") : t("deleteAction.consequences")}
      </p>
      <ul className="gap-xsmall flex flex-col">
        {dependents.map(({ effect, sentence }, index) => (
          <li
            key={index}
            className={clx(
              "rounded-lg px-3 py-2 [overflow-wrap:anywhere]",
              effect === "affected" ? "bg-grey-10 text-grey-80" : "bg-rose-10 text-rose-80",
            )}
          >
            {sentence}
          </li>
        ))}
      </ul>
    </div>
  )
}

function DeleteForm({
  kind,
  id,
  submit,
  onSubmit,
  onDone,
  children,
}: PropsWithChildren<Props & { submit: string; onDone(): void }>): ReactElement {
  const api = useApi()
  // The form refreshes every query after a submit, and a deleted record would answer 404.
  const [isSent, setSent] = useState(false)
  const query = useQuery(
    ["dependents", kind, id],
    () => api.get<{ dependents: Dependent[] }>(`/dependents?${new URLSearchParams({ kind, id })}`),
    { enabled: !isSent, cacheTime: 0, staleTime: 0, refetchOnWindowFocus: true },
  )
  return (
    <Form
      {...{ submit, onDone }}
      isDangerous
      isDisabled={!query.data || query.data.dependents.some(isBlocking)}
      onSubmit={(values) => {
        setSent(true)
        return onSubmit(values, api)
      }}
    >
      <Loaded query={query}>{({ dependents }) => <DependentList dependents={dependents} />}</Loaded>
      {children}
    </Form>
  )
}

/** A button that deletes or closes a record, after it has shown what depends on the record. */
export function DeleteAction(props: PropsWithChildren<Props>): ReactElement {
  const { label = common("action.delete"), title, hint } = props
  return (
    <Panel {...{ label, title, hint }}>
      {(close) => <DeleteForm {...props} submit={label} onDone={close} />}
    </Panel>
  )
}
