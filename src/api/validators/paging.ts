import type { FindConfig } from "@medusajs/medusa"
import { Type } from "class-transformer"
import { IsInt } from "class-validator"
import { OptionalText } from "./decorators"

/**
 * The guards have already checked the ranges of `limit` and `offset`, and that `order` names a
 * field.
 */
export class PageParams {
  @Type(() => Number) @IsInt() limit = 50
  @Type(() => Number) @IsInt() offset = 0
  @OptionalText() order?: string
}

/** Splits a query into its filters and its paging options. */
export function paged<T extends PageParams, E>(
  { limit, offset, order, ...filters }: T,
  defaultOrder: string,
): [Omit<T, keyof PageParams>, FindConfig<E>] {
  const [, sign, field] = /^(-?)(.*)$/.exec(order ?? defaultOrder) ?? []
  return [filters, { take: limit, skip: offset, order: { [field]: sign ? "DESC" : "ASC" } }]
}
