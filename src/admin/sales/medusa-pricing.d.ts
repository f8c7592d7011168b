declare module "medusa-dashboard/domain/pricing/edit" {
  export const PriceListEdit: import("react").ComponentType<object>
}

declare module "medusa-dashboard/domain/pricing/new" {
  export const PriceListNew: import("react").ComponentType<object>
}
