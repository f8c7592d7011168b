import { useExtensionBaseProps } from "medusa-dashboard/hooks/use-extension-base-props"
import { useWidgets } from "medusa-dashboard/providers/widget-provider"
import WidgetErrorBoundary from "medusa-dashboard/components/extensions/widget-container/widget-error-boundary"
import type { ReactElement } from "react"
import type { WidgetZone } from "./widget-config"

/** Renders the widgets that are configured for this zone, and passes the remaining props to them. */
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
