// `markethall/admin`: the components of Markethall's own pages, for use in a project's pages and widgets.
export { useApi, useGet, type Api } from "./shared/api"
export { FieldErrors } from "./shared/field-errors"
export { Field, Filter, MoneyField, SelectField, TextField, type Option } from "./shared/fields"
export { Action, Form, Panel } from "./shared/form"
export { formatDate, formatMoney, formatTime } from "./shared/format"
export { Card, Facts, Link, Loaded, Note, Stack } from "./shared/layout"
export { PagedTable, RowActions, Rows, type Columns } from "./shared/table"
export { Money, OrderLink, Status, StoreLink } from "./shared/values"
export type { WidgetConfig, WidgetZone } from "./shared/widget-config"
export { isStaff, role } from "./shell/role"
export type {
  OrderDetailsWidgetProps,
  ProductDetailsWidgetProps,
  RouteConfig,
  SettingConfig,
} from "@medusajs/admin"
export type * from "../types/medusa"
