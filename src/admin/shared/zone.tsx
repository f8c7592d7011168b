import { useExtensionBaseProps } from "medusa-dashboard/hooks/use-extension-base-props"
import { useWidgets } from "medusa-dashboard/providers/widget-provider"
import WidgetErrorBoundary from "medusa-dashboard/components/extensions/widget-container/widget-error-boundary"
import type { ReactElement } from "react"
import type { WidgetZone } from "./widget-config"

/** Draws the widgets that name this zone, and hands them its other props. */
export function Zone({
  name,
  ...props
}: { name: WidgetZone } & Record<string, unknown>): ReactElement {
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
