import type { ReactElement } from "react"
import { Navigate } from "react-router-dom"
import { HOME } from "./page-access"

export default function LandingPage(): ReactElement {
  return <Navigate to={HOME} replace />
}
