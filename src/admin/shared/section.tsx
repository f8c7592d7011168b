import RouteContainer from "medusa-dashboard/components/extensions/route-container"
import { useRoutes } from "medusa-dashboard/providers/route-provider"
import type { PropsWithChildren, ReactElement } from "react"
import { Route, Routes } from "react-router-dom"
import { NotFound } from "./not-found"

/** The routes of one of Medusa's sections, such as `/orders`, with the pages that plugins add below it. */
export function Section({ path, children }: PropsWithChildren<{ path: string }>): ReactElement {
  return (
    <Routes>
      {children}
      {useRoutes()
        .getNestedRoutes(path)
        .map((route) => (
          <Route
            key={route.path}
            path={route.path}
            element={<RouteContainer route={route} previousPath={path} />}
          />
        ))}
      <Route path="*" element={<NotFound />} />
    </Routes>
  )
}
