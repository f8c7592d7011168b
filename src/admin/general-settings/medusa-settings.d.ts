declare module "medusa-dashboard/domain/settings/*" {
  const Component: import("react").ComponentType<object>
  export default Component
}

declare module "medusa-dashboard/components/extensions/setting-container" {
  const Component: import("react").ComponentType<{ Page: import("react").ComponentType }>
  export default Component
}

declare module "medusa-dashboard/components/extensions/setting-container/setting-error-element" {
  const Component: import("react").ComponentType<{ origin: string }>
  export default Component
}

declare module "medusa-dashboard/providers/feature-flag-provider" {
  export function useFeatureFlag(): { isFeatureEnabled(flag: string): boolean }
}

declare module "medusa-dashboard/providers/setting-provider" {
  type ComponentType = import("react").ComponentType
  export function useSettings(): {
    getCards(): { path: string; label: string; description: string; icon?: ComponentType }[]
    getSettings(): { path: string; origin: string; Page: ComponentType }[]
  }
}
