import { BaseService, invalid, notAllowed, notFound } from "markethall"
import { MoreThan } from "typeorm"
import { PickupPlace } from "../models/pickup-place"
import { PickupSlot } from "../models/pickup-slot"

interface Page {
  limit: number
  offset: number
}

/** Places and slots. Nothing here filters by store: the tables are declared as owned, which does. */
export default class PickupService extends BaseService {
  listPlaces({ limit, offset }: Page): Promise<[PickupPlace[], number]> {
    return this.activeManager_.findAndCount(PickupPlace, {
      order: { name: "ASC", id: "ASC" },
      take: limit,
      skip: offset,
    })
  }

  createPlace(
    input: Pick<PickupPlace, "store_id" | "name" | "address" | "time_zone">,
  ): Promise<PickupPlace> {
    return this.activeManager_.save(this.activeManager_.create(PickupPlace, input))
  }

  deletePlace(id: string): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      await this.lockPlace(id)
      if (await manager.existsBy(PickupSlot, { place_id: id }))
        throw notAllowed("This place still has slots")
      await manager.delete(PickupPlace, id)
    })
  }

  listSlots({ limit, offset }: Page): Promise<[PickupSlot[], number]> {
    return this.activeManager_.findAndCount(PickupSlot, {
      relations: { place: true },
      order: { starts_at: "DESC", id: "ASC" },
      take: limit,
      skip: offset,
    })
  }

  /** What a shopper can choose from. No policy confines a shopper, so this says all that it means. */
  async listOpenSlots(store_id: string): Promise<PickupSlot[]> {
    if (!(await this.activeManager_.existsBy("Store", { id: store_id, status: "active" })))
      return []
    const slots = await this.activeManager_.find(PickupSlot, {
      where: { store_id, starts_at: MoreThan(new Date()) },
      relations: { place: true },
      order: { starts_at: "ASC", id: "ASC" },
      take: 500,
    })
    return slots.filter(({ taken, capacity }) => taken < capacity)
  }

  createSlot(
    input: Pick<PickupSlot, "place_id" | "starts_at" | "ends_at" | "capacity">,
  ): Promise<PickupSlot> {
    return this.atomicPhase_(async (manager) => {
      if (input.ends_at <= input.starts_at) throw invalid("ends_at must be after starts_at")
      if (input.starts_at <= new Date()) throw invalid("starts_at must be in the future")
      const { store_id } = await this.lockPlace(input.place_id)
      const { id } = await manager.save(manager.create(PickupSlot, { ...input, store_id }))
      return this.lockSlot(id)
    })
  }

  setCapacity(id: string, capacity: number): Promise<PickupSlot> {
    return this.atomicPhase_(async (manager) => {
      const { taken } = await this.lockSlot(id)
      if (capacity < taken)
        throw notAllowed(`capacity cannot be below the ${taken} seats that are taken`)
      await manager.update(PickupSlot, id, { capacity })
      return this.lockSlot(id)
    })
  }

  deleteSlot(id: string): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      if ((await this.lockSlot(id)).taken) throw notAllowed("Orders have seats in this slot")
      await manager.delete(PickupSlot, id)
    })
  }

  /** It is read after the lock is held, so `taken` counts whoever held it before. */
  async lockSlot(id: string): Promise<PickupSlot> {
    await this.activeManager_.query("SELECT 1 FROM pickup_slot WHERE id = $1 FOR UPDATE", [id])
    const [slot] = await this.activeManager_.find(PickupSlot, {
      where: { id },
      relations: { place: true },
    })
    if (!slot) throw notFound("Slot", id)
    return slot
  }

  private async lockPlace(id: string): Promise<PickupPlace> {
    const place = await this.activeManager_.findOne(PickupPlace, {
      where: { id },
      lock: { mode: "pessimistic_write" },
    })
    if (!place) throw notFound("Place", id)
    return place
  }
}
