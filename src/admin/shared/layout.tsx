import { ArrowLeft, Spinner } from "@medusajs/icons"
import { Button, Container, Heading, Text } from "@medusajs/ui"
import type { UseQueryResult } from "@tanstack/react-query"
import type { PropsWithChildren, ReactElement, ReactNode } from "react"
import { Link as RouterLink } from "react-router-dom"
import { messageOf } from "./errors"

export const Stack = ({ children }: PropsWithChildren): ReactElement => (
  <div className="gap-base pb-xlarge flex flex-col">{children}</div>
)

export const Columns = ({ children }: PropsWithChildren): ReactElement => (
  <div className="gap-base medium:grid-flow-col grid auto-cols-fr">{children}</div>
)

export interface CardProps {
  title: string
  hint?: ReactNode
  /** Filters and buttons. */
  actions?: ReactNode
  className?: string
}

export function Card({
  title,
  hint,
  actions,
  className = "",
  children,
}: PropsWithChildren<CardProps>): ReactElement {
  return (
    <Container role="region" aria-label={title} className={`overflow-hidden !p-0 ${className}`}>
      <div className="gap-base flex flex-wrap items-center justify-between px-8 py-5">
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
  <div role={role} className="text-ui-fg-subtle txt-small gap-small flex items-center px-8 pb-6">
    {children}
  </div>
)

export const Link = ({ to, children }: PropsWithChildren<{ to: string }>): ReactElement => (
  <RouterLink to={to} className="text-ui-fg-interactive hover:underline">
    {children}
  </RouterLink>
)

/** Labelled figures in a row. */
export const Facts = ({ of }: { of: Record<string, ReactNode> }): ReactElement => (
  <dl className="gap-x-2xlarge gap-y-base flex flex-wrap px-8 pb-6">
    {Object.entries(of).map(([label, value]) => (
      <div key={label}>
        <dt className="text-ui-fg-subtle txt-small">{label}</dt>
        <dd className="txt-xlarge-plus">{value}</dd>
      </div>
    ))}
  </dl>
)

/** Draws what a query has fetched, or else that it is loading, or why it failed. */
export function Loaded<T>({
  query,
  children,
}: {
  query: UseQueryResult<T>
  children(data: T): ReactNode
}): ReactElement {
  if (query.data) return <>{children(query.data)}</>
  return query.isError ? (
    <Note role="alert">
      This could not be loaded: {messageOf(query.error)}
      <Button variant="secondary" size="small" onClick={() => query.refetch()}>
        Try again
      </Button>
    </Note>
  ) : (
    <Note role="status">
      <Spinner className="animate-spin" /> Loading...
    </Note>
  )
}

export const BackLink = ({ to, children }: PropsWithChildren<{ to: string }>): ReactElement => (
  <RouterLink
    to={to}
    className="text-ui-fg-subtle txt-compact-small-plus gap-xsmall flex w-fit items-center"
  >
    <ArrowLeft /> {children}
  </RouterLink>
)

export const SettingsPage = ({ children }: PropsWithChildren): ReactElement => (
  <Stack>
    <BackLink to="/a/settings">Back to settings</BackLink>
    {children}
  </Stack>
)
