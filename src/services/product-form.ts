import type { Product, ProductVariant, SalesChannelService } from "@medusajs/medusa"
import type { UpdateProductInput } from "@medusajs/medusa/dist/types/product"
import type {
  CreateProductVariantInput,
  UpdateProductVariantInput,
} from "@medusajs/medusa/dist/types/product-variant"
import { insertRows, updateRows } from "../platform/database/bulk"
import { newId } from "../platform/database/ids"
import { nameFromValues } from "../platform/language/variant-names"
import { Uses } from "../platform/uses"
import { structureOf, type Grid, type GridVariant } from "../types/product-form"
import type OfferService from "./offer"
import type ProductService from "./product"
import type { NewProduct } from "./product"
import type ProductVariantService from "./product-variant"
import type ShippingProfileService from "./shipping-profile"
import { BaseService } from "./support/base-service"
import { refusal } from "./support/catalogue-refusals"
import { checkGrid, CODES } from "./support/check-grid"
import { keepingPercentages } from "./support/sale-prices"
import { savingProducts } from "./support/saving"

/** The fields that are stored in a variant's columns under the same names. */
function columnsOf(variant: GridVariant): object {
  const others = ["id", "values", "title", "thumbnail", "inventory_change", "prices"]
  return Object.fromEntries(
    Object.entries(variant).filter(
      ([name, value]) => value !== undefined && !others.includes(name),
    ),
  )
}

/** A stored handle may have any form, because Medusa's routes accept any. */
function checkHandle(handle?: string | null, stored?: string | null): void {
  if (handle && handle !== stored && !/^[a-z0-9]+(-[a-z0-9]+)*$/.test(handle))
    throw refusal("product_handle_malformed", { field: "handle" })
}

/** Saves a product with its options, variants, prices and stock in one transaction. */
export default class ProductFormService extends BaseService {
  @Uses() protected readonly offerService!: OfferService
  @Uses() protected readonly productService!: ProductService
  @Uses() protected readonly productVariantService!: ProductVariantService
  @Uses() protected readonly salesChannelService!: SalesChannelService
  @Uses() protected readonly shippingProfileService!: ShippingProfileService

  /** Returns the new product's id. */
  create(fields: NewProduct, grid: Grid): Promise<string> {
    return this.atomicPhase_(async () => {
      checkHandle(fields.handle)
      const profile = await (fields.is_giftcard
        ? this.shippingProfileService.retrieveGiftCardDefault()
        : this.shippingProfileService.retrieveDefault())
      const { id } = await this.productService.create({
        ...fields,
        profile_id: profile?.id,
        sales_channels: fields.sales_channels?.length
          ? fields.sales_channels
          : [await this.salesChannelService.retrieveDefault()],
      })
      await this.saveGrid(await this.structured(id), { options: [], ...grid })
      return id
    })
  }

  update(id: string, fields: UpdateProductInput, grid: Grid): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      await manager.query("SELECT 1 FROM product WHERE id = $1 FOR NO KEY UPDATE", [id])
      const product = await this.structured(id)
      if (grid.options && grid.seen_structure !== structureOf(product))
        throw refusal("product_form_stale")

      checkHandle(fields.handle, product.handle)

      const update = { ...fields }
      if (fields.images && grid.seen_images) {
        const known = [...grid.seen_images, ...fields.images]
        update.images = [
          ...fields.images,
          ...product.images.map(({ url }) => url).filter((url) => !known.includes(url)),
        ]
      }
      if (Object.values(update).some((value) => value !== undefined))
        await this.productService.update(id, update)
      await keepingPercentages(manager, [id], async () =>
        this.saveGrid(await this.structured(id), grid),
      )
    })
  }

  private structured(id: string): Promise<Product> {
    return this.productService.retrieve(id, {
      relations: ["images", "options", "variants", "variants.options"],
    })
  }

  private async saveGrid(product: Product, grid: Grid): Promise<void> {
    checkGrid(product, grid)
    const { options, variants } = grid
    const kept = new Set(variants.map(({ id }) => id))
    if (options)
      await this.productVariantService.delete(
        product.variants.map(({ id }) => id).filter((id) => !kept.has(id)),
      )
    await this.claimCodes(product, variants)
    const optionIds = options ? await this.saveOptions(product, options, variants) : []
    await this.updateVariants(product, variants)
    const ids = await this.createVariants(product, variants, optionIds)
    if (options)
      await updateRows(
        this.activeManager_,
        "product_variant",
        ids.map((id, variant_rank) => ({ id, variant_rank })),
      )
    await this.offerService.change(
      variants.flatMap(({ id, inventory_change, prices }) =>
        id && (inventory_change || prices?.length) ? { id, inventory_change, prices } : [],
      ),
    )
  }

  /** Refuses a SKU or a barcode that another variant of the store has, and names the field. */
  private async claimCodes({ store_id }: Product, variants: GridVariant[]): Promise<void> {
    for (const column of CODES) {
      const changed = variants.filter((variant) => variant[column] !== undefined)
      if (!changed.length) continue
      const holders: { code: string }[] = await this.activeManager_.query(
        `SELECT ${column} AS code FROM product_variant
         WHERE ${column} = ANY($1) AND id <> ALL($2) AND store_id IS NOT DISTINCT FROM $3 AND deleted_at IS NULL`,
        [
          changed.map((variant) => variant[column]),
          changed.flatMap(({ id }) => id ?? []),
          store_id,
        ],
      )
      const taken = new Set(holders.map(({ code }) => code))
      for (const [index, { [column]: code }] of variants.entries()) {
        if (code && taken.has(code))
          throw refusal("variant_code_taken", { field: `grid.variants.${index}.${column}`, code })
        if (code) taken.add(code)
      }
    }
  }

  /** Writes the options, and the stored variants' values. Returns the options' ids. */
  private async saveOptions(
    product: Product,
    options: NonNullable<Grid["options"]>,
    variants: GridVariant[],
  ): Promise<string[]> {
    const [manager, deleted_at] = [this.activeManager_, new Date()]
    const ids = options.map(({ id }) => id ?? newId("opt"))
    const stored = product.variants
      .filter((variant) => variants.some(({ id }) => id === variant.id))
      .flatMap((variant) => variant.options)
    const values = variants.flatMap(({ id: variant_id, values = [] }) =>
      (variant_id ? values : []).map((value, index) => ({
        id: stored.find((each) => each.variant_id === variant_id && each.option_id === ids[index])
          ?.id,
        option_id: ids[index],
        variant_id,
        value,
      })),
    )
    await savingProducts(this, [product.id], async () => {
      await updateRows(manager, "product_option", [
        ...product.options
          .filter(({ id }) => !ids.includes(id))
          .map(({ id }) => ({ id, deleted_at })),
        ...options.filter(({ id }) => id).map(({ id, title }) => ({ id, title })),
      ])
      await insertRows(
        manager,
        "product_option",
        // Options are listed in the order of their creation.
        options.flatMap(({ id, title }, index) =>
          id
            ? []
            : {
                id: ids[index],
                title,
                product_id: product.id,
                created_at: new Date(Date.now() + index),
              },
        ),
      )
      await updateRows(manager, "product_option_value", [
        ...stored
          .filter(({ option_id }) => !ids.includes(option_id))
          .map(({ id }) => ({ id, deleted_at })),
        ...values.filter(({ id }) => id).map(({ id, value }) => ({ id, value })),
      ])
      await insertRows(
        manager,
        "product_option_value",
        values.filter(({ id }) => !id).map((value) => ({ ...value, id: newId("optval") })),
      )
    })
    await this.eventBusService.emit("product.updated", {
      id: product.id,
      fields: ["options", "variants"],
    })
    return ids
  }

  private async updateVariants(product: Product, variants: GridVariant[]): Promise<void> {
    const changes = variants.flatMap((given) => {
      const { id, title, thumbnail, values = [] } = given
      const update = {
        ...columnsOf(given),
        ...(title !== undefined && { title: title || nameFromValues(values) || product.title }),
        // Medusa deletes a key whose value is an empty string.
        ...(thumbnail !== undefined && { metadata: { thumbnail: thumbnail ?? "" } }),
      }
      return id && Object.keys(update).length ? { id, given, update } : []
    })
    if (!changes.length) return
    // The changed codes are cleared first, so that two variants can swap theirs.
    for (const column of CODES) {
      const ids = changes.filter(({ given }) => given[column]).map(({ id }) => id)
      if (ids.length > 1)
        await savingProducts(this, [product.id], () =>
          updateRows(
            this.activeManager_,
            "product_variant",
            ids.map((id) => ({ id, [column]: null })),
          ),
        )
    }
    const stored = await this.productVariantService.list(
      { id: changes.map(({ id }) => id) },
      { take: changes.length },
    )
    await this.productVariantService.update(
      changes.map(({ id, update }) => ({
        variant: stored.find((each) => each.id === id) as ProductVariant,
        updateData: update as UpdateProductVariantInput,
      })),
    )
  }

  /** Returns the ids of all the grid's variants, in order. */
  private async createVariants(
    product: Product,
    variants: GridVariant[],
    optionIds: string[],
  ): Promise<string[]> {
    const inputs = variants
      .filter(({ id }) => !id)
      .map((given) => {
        const { title, thumbnail, values = [], inventory_change = 0, prices = [] } = given
        return {
          ...columnsOf(given),
          title: title || nameFromValues(values) || product.title,
          metadata: thumbnail ? { thumbnail } : undefined,
          inventory_quantity: Math.max(0, inventory_change),
          options: values.map((value, index) => ({ option_id: optionIds[index], value })),
          prices: prices.flatMap(({ amount, region_id, currency_code, price_list_id }) =>
            amount === null || price_list_id
              ? []
              : { amount, ...(region_id ? { region_id } : { currency_code }) },
          ),
        }
      })
    const created = inputs.length
      ? await this.productVariantService.create<CreateProductVariantInput[], ProductVariant[]>(
          product.id,
          inputs,
        )
      : []
    return variants.map(({ id }) => id ?? (created.shift() as ProductVariant).id)
  }
}
