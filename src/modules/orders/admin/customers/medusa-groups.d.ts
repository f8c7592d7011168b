declare module "medusa-dashboard/domain/customers/groups" {
  const Component: import("react").ComponentType<object>
  export default Component
}
