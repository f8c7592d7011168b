/** Medusa's own table, so that an amount has the same decimals on its pages and on ours. */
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
    getWidgets(zone: string): { Widget: import("react").ComponentType<object> }[]
  }
}
