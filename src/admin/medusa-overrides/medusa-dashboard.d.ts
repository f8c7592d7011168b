/** Medusa's table of currencies, with the number of decimals that its pages use. */
declare module "medusa-dashboard/utils/currencies" {
  export const currencies: Record<string, { decimal_digits: number } | undefined>
}

declare module "medusa-dashboard/constants/query-client" {
  export const queryClient: import("@tanstack/react-query").QueryClient
}

declare module "medusa-dashboard/hooks/use-extension-base-props" {
  export function useExtensionBaseProps(): import("@medusajs/admin").WidgetProps
}

declare module "medusa-dashboard/providers/widget-provider" {
  export function useWidgets(): {
    getWidgets(zone: string): { Widget: import("react").ComponentType<object>; origin: string }[]
  }
}

declare module "medusa-dashboard/components/extensions/widget-container/widget-error-boundary" {
  const Component: import("react").ComponentType<
    import("react").PropsWithChildren<{ origin: string }>
  >
  export default Component
}

declare module "medusa-dashboard/components/extensions/route-container" {
  const Component: import("react").ComponentType<{ route: object; previousPath: string }>
  export default Component
}

declare module "medusa-dashboard/components/templates/collection-modal" {
  const Component: import("react").ComponentType<{ onClose(): void }>
  export default Component
}

declare module "medusa-dashboard/components/templates/collections-table" {
  const Component: import("react").ComponentType<object>
  export default Component
}

declare module "medusa-dashboard/domain/orders/details" {
  const Component: import("react").ComponentType<object>
  export default Component
}

declare module "medusa-dashboard/providers/route-provider" {
  export function useRoutes(): {
    getLinks(): { path: string; label: string; icon?: import("react").ComponentType }[]
    getTopLevelRoutes(): { path: string }[]
    getNestedRoutes(parent: string): { path: string }[]
  }
}

declare module "medusa-dashboard/utils/countries" {
  export const countries: { alpha2: string; name: string }[]
}
