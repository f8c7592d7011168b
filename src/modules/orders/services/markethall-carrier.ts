import { actingStoreId } from "../../../access/actor"
import { newId } from "../../../platform/database/ids"
import { recordNotFound } from "../../../platform/database/refusals"
import { BaseService } from "../../../services/support/base-service"
import { CARRIERS, NUMBER_PLACEHOLDER, type Carrier } from "../../../types/carriers"
import { refusal } from "../refusals"

const MAX_CARRIERS = 100

const BUILT_IN = Object.entries(CARRIERS).map(([name, tracking_url]): Carrier => ({
  id: null,
  store_id: null,
  name,
  tracking_url,
}))

/** The number may not be part of the host, so that a number cannot choose the site. */
const isPattern = (url: string): boolean =>
  /^https:\/\/[^/?#{\s]+[/?#]\S*$/.test(url) &&
  URL.canParse(url) &&
  url.includes(NUMBER_PLACEHOLDER)

const isNamed = ({ name }: Pick<Carrier, "name">, wanted: string): boolean =>
  name.toLowerCase() === wanted.trim().toLowerCase()

/** The carriers whose tracking links Markethall can make: a store's own, the marketplace's, and the built-in ones. */
export default class MarkethallCarrierService extends BaseService {
  /** Of two carriers with one name, a store's hides the marketplace's, which hides the built-in one. */
  async list(storeId = actingStoreId() ?? null): Promise<Carrier[]> {
    const added: Carrier[] = await this.activeManager_.query(
      "SELECT id, store_id, name, tracking_url FROM markethall_carrier WHERE store_id = $1 OR store_id IS NULL ORDER BY store_id NULLS LAST",
      [storeId],
    )
    return [...added, ...BUILT_IN]
      .filter((carrier, _, all) => all.find((each) => isNamed(each, carrier.name)) === carrier)
      .sort((a, b) => a.name.localeCompare(b.name))
  }

  /** Null if the store knows no such carrier. */
  async trackingUrlOf(
    storeId: string | null,
    name: string,
    number: string,
  ): Promise<string | null> {
    const carrier = (await this.list(storeId)).find((each) => isNamed(each, name))
    return carrier?.tracking_url.replaceAll(NUMBER_PLACEHOLDER, encodeURIComponent(number)) ?? null
  }

  /** Adds a carrier for the acting store, or as a super-admin for every store. */
  async create(given: Pick<Carrier, "name" | "tracking_url">): Promise<Carrier> {
    const [name, tracking_url] = [given.name.trim(), given.tracking_url.trim()]
    if (!isPattern(tracking_url))
      throw refusal("carrier_url_invalid", {
        field: "tracking_url",
        placeholder: NUMBER_PLACEHOLDER,
      })
    const carrier = { id: newId("carrier"), store_id: actingStoreId() ?? null, name, tracking_url }
    const own = (await this.list()).filter(
      ({ id, store_id }) => id && store_id === carrier.store_id,
    )
    if (own.length >= MAX_CARRIERS) throw refusal("too_many_carriers", { limit: MAX_CARRIERS })
    const inserted = await this.activeManager_.query(
      "INSERT INTO markethall_carrier VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING RETURNING id",
      Object.values(carrier),
    )
    if (!inserted.length) throw refusal("carrier_name_taken", { field: "name" })
    return carrier
  }

  /** Parcels that have been shipped keep their links. */
  async delete(id: string): Promise<void> {
    const [, count] = await this.activeManager_.query(
      "DELETE FROM markethall_carrier WHERE id = $1",
      [id],
    )
    if (!count) throw recordNotFound("carrier", id)
  }
}
