import type { Product } from "@medusajs/medusa"
import { isVisitor } from "../../../access/actor"
import { parameters, rawSql } from "../../../platform/database/parameters"
import { alsoMatching, idOf } from "../../../platform/database/selectors"
import { Uses } from "../../../platform/uses"
import CoreProductService from "../../../services/product"
import { BY_PRICE } from "../query"
import { lowestPriceSql } from "../search/prices"
import { havingWords } from "../search/substrings"
import {
  priceScopeOf,
  type PricingContext,
  pricingContextSql,
  type Shopper,
} from "../pricing-context"
import type CatalogueService from "./catalogue"
import type SearchIndexService from "./search-index"

type ListArguments = Parameters<CoreProductService["listAndCount"]>

/** Without a sort order, Medusa returns a product once for each of its categories. */
const BY_ID = { id: "ASC" } as const

/** Makes shoppers' product lists that go through Medusa search and sort as the fast path does. */
export default class ProductService extends CoreProductService {
  @Uses() protected readonly catalogueService!: CatalogueService
  @Uses() protected readonly searchIndexService!: SearchIndexService
  @Uses() protected readonly shopper!: Shopper

  override async listAndCount(...[given, config]: ListArguments): Promise<[Product[], number]> {
    const { q, ...rest } = given as { q?: string }
    const direction = config?.order?.[BY_PRICE]
    if (!isVisitor() || !(q || direction)) return super.listAndCount(given, config)

    await this.searchIndexService.catchUpIfStale()
    const selector = q
      ? alsoMatching(
          rest,
          "id",
          rawSql("word", (id, bind) => `${id} IN (${havingWords(q, bind)})`),
        )
      : rest
    if (!direction) return super.listAndCount(selector, config)

    const [all, count] = await super.listAndCount(selector, {
      select: ["id"],
      relations: [],
      order: BY_ID,
    })
    const ids = await this.pageByPrice(all.map(idOf), direction, config)
    const [products] = await super.listAndCount(
      { ...rest, id: ids },
      { ...config, order: BY_ID, skip: 0 },
    )
    return [products.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id)), count]
  }

  private async pageByPrice(
    ids: string[],
    direction: string,
    config: ListArguments[1],
  ): Promise<string[]> {
    const { read } = this.catalogueService
    const [pricingContext] = await read<PricingContext>(pricingContextSql(this.shopper))
    const [values, bind] = parameters()
    const price = lowestPriceSql(
      "id",
      priceScopeOf(this.shopper, pricingContext),
      pricingContext.group_ids,
      bind,
    )
    const text = `
      SELECT id FROM unnest(${bind(ids)}::varchar[]) id ORDER BY ${price} ${direction === "DESC" ? "DESC" : "ASC"} NULLS LAST, id DESC
      LIMIT ${bind(config?.take)} OFFSET ${bind(config?.skip)}`
    return (await read<{ id: string }>({ text, values })).map(idOf)
  }
}
