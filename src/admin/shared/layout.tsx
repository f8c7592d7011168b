import { ArrowLeft, Spinner } from "@medusajs/icons"
import { Button, Container, Heading, Text } from "@medusajs/ui"
import type { UseQueryResult } from "@tanstack/react-query"
import type { PropsWithChildren, ReactElement, ReactNode } from "react"
import { Link as RouterLink } from "react-router-dom"
import { downloadUrl, type Query } from "./api"
import { messageOf } from "./errors"
import { labelOfKey } from "./label-keys"
import { t } from "./messages"

export const Stack = ({ children }: PropsWithChildren): ReactElement => (
  <div className="gap-base pb-xlarge flex flex-col">{children}</div>
)

export const Columns = ({ children }: PropsWithChildren): ReactElement => (
  <div className="gap-base medium:grid-flow-col medium:auto-cols-fr grid auto-cols-[100%]">
    {children}
  </div>
)

export interface CardProps {
  title: string
  hint?: ReactNode
  /** Filters and buttons. */
  actions?: ReactNode
  className?: string
  id?: string
}

export function Card({
  title,
  hint,
  actions,
  className = "",
  id,
  children,
}: PropsWithChildren<CardProps>): ReactElement {
  return (
    <Container
      role="region"
      id={id}
      aria-label={title}
      className={`overflow-clip !p-0 ${className}`}
    >
      <div className="gap-base flex flex-wrap items-center justify-between small:px-8 px-4 py-5">
        <div className="min-w-0 grow basis-64">
          <Heading level="h2" className="break-words">
            {title}
          </Heading>
          {hint && (
            <Text className="text-ui-fg-subtle whitespace-pre-wrap break-words">{hint}</Text>
          )}
        </div>
        <div className="gap-xsmall flex flex-wrap items-center empty:hidden">{actions}</div>
      </div>
      {children}
    </Container>
  )
}

export const Note = ({ children, role }: PropsWithChildren<{ role?: string }>): ReactElement => (
  <div
    role={role}
    className="text-ui-fg-subtle txt-small gap-small flex items-center small:px-8 px-4 pb-6"
  >
    {children}
  </div>
)

export const Link = ({ to, children }: PropsWithChildren<{ to: string }>): ReactElement => (
  <RouterLink to={to} className="text-blue-70 underline decoration-blue-30 underline-offset-2">
    {children}
  </RouterLink>
)

/** Labelled figures in a row. */
export const Facts = ({
  of,
  isSmall,
}: {
  of: Record<string, ReactNode>
  isSmall?: boolean
}): ReactElement => (
  <dl className="gap-x-2xlarge gap-y-base flex flex-wrap small:px-8 px-4 pb-6">
    {Object.entries(of).map(([key, value], index) => (
      <div key={index} className="min-w-0 [overflow-wrap:anywhere]">
        <dt className="text-ui-fg-subtle txt-small">{labelOfKey(key)}</dt>
        <dd className={isSmall ? "txt-small whitespace-pre-line" : "txt-xlarge-plus"}>{value}</dd>
      </div>
    ))}
  </dl>
)

/** Renders a query's data, or else a spinner or the error. */
export function Loaded<T>({
  query,
  missing,
  children,
}: {
  query: Pick<UseQueryResult<T>, "isError" | "error"> & {
    data?: T
    isSuccess: boolean
    dataUpdatedAt?: number
    refetch(): unknown
  }
  /** The text to show for a 404. */
  missing?: string
  children(data: T): ReactNode
}): ReactElement {
  if (missing && Object(query.error).response?.status === 404) return <Card title={missing} />
  // The hooks of medusa-react have no `data`, so `dataUpdatedAt` tells that a failed refetch has left earlier data.
  if (query.data ?? (query.isSuccess || query.dataUpdatedAt))
    return <>{children(query.data as T)}</>
  return query.isError ? (
    <Note role="alert">
      {t("loading.failed", { problem: messageOf(query.error) })}
      <Button variant="secondary" size="small" onClick={() => query.refetch()}>
        {t("action.tryAgain")}
      </Button>
    </Note>
  ) : (
    <Note role="status">
      <Spinner className="animate-spin" /> {t("loading.inProgress")}
    </Note>
  )
}

export const BackLink = ({ to, children }: PropsWithChildren<{ to: string }>): ReactElement => (
  <RouterLink
    to={to}
    className="text-ui-fg-subtle txt-compact-small-plus gap-xsmall flex w-fit items-center"
  >
    <ArrowLeft className="rtl:rotate-180" /> {children}
  </RouterLink>
)

export const SettingsPage = ({ children }: PropsWithChildren): ReactElement => (
  <Stack>
    <BackLink to="/a/settings">{t("settings.back")}</BackLink>
    {children}
  </Stack>
)

/** The row of filters above a table. */
export const Filters = ({ children }: PropsWithChildren): ReactElement => (
  <div className="gap-xsmall small:px-8 flex flex-wrap items-center px-4 pb-4">{children}</div>
)

/** Cancels the padding of one of Medusa's cards, so that a table reaches the card's edges. */
export const InMedusasCard = ({ children }: PropsWithChildren): ReactElement => (
  <div className="-mx-8">{children}</div>
)

const BOX = "txt-small max-h-60 whitespace-pre-line rounded-lg px-3 py-2 [overflow-wrap:anywhere]"

export const Warning = ({ children }: PropsWithChildren): ReactElement => (
  <p className={`${BOX} bg-yellow-10 text-yellow-90`}>{children}</p>
)

export const Problem = ({ children }: PropsWithChildren): ReactElement => (
  <p role="alert" tabIndex={0} className={`${BOX} bg-rose-10 text-rose-80 overflow-auto`}>
    {children}
  </p>
)

/** Opens a page of the admin API that is made for printing, or a download. */
export const Printable = ({
  path,
  query,
  children,
}: PropsWithChildren<{ path: string; query?: Query }>): ReactElement => (
  <Button asChild variant="secondary" size="small" className="max-small:min-h-[36px]">
    <a href={downloadUrl(path, query)} target="_blank" rel="noreferrer">
      {children}
    </a>
  </Button>
)
