import { useExtensionBaseProps } from "medusa-dashboard/hooks/use-extension-base-props"
import { useWidgets } from "medusa-dashboard/providers/widget-provider"
import type { InjectionZone } from "@medusajs/admin-ui"
import WidgetErrorBoundary from "medusa-dashboard/components/extensions/widget-container/widget-error-boundary"
import type { ReactElement } from "react"
import type { OwnZone } from "../../types/dashboard"

/** Draws the widgets that name this zone, and hands them its other props. */
export function Zone({
  name,
  ...props
}: { name: OwnZone | InjectionZone } & Record<string, unknown>): ReactElement {
  const base = useExtensionBaseProps()
  const widgets = useWidgets().getWidgets(name)
  return (
    <>
      {widgets.map(({ Widget, origin }, index) => (
        <WidgetErrorBoundary key={index} origin={origin}>
          <Widget {...base} {...props} />
        </WidgetErrorBoundary>
      ))}
    </>
  )
}
