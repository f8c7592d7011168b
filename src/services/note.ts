import { NoteService as MedusaNoteService, type Note, type EventBusService } from "@medusajs/medusa"
import type { CreateNoteInput } from "@medusajs/medusa/dist/types/note"
import { Lifetime } from "awilix"
import { actingStoreId } from "../access/actor"
import { scoped, tagged } from "../access/scope"
import { Uses } from "../platform/uses"
import { refusal } from "./support/refusals"

type ListArguments = Parameters<MedusaNoteService["listAndCount"]>

/**
 * A note belongs to its author's store, so staff do not see what a super-admin writes on their
 * order.
 */
export default class NoteService extends MedusaNoteService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly eventBusService!: EventBusService

  override listAndCount(...[selector, config]: ListArguments): Promise<[Note[], number]> {
    return super.listAndCount(scoped(selector), config)
  }

  /** Medusa's method copies only the fields that it knows, and would drop `store_id`. */
  override create(data: CreateNoteInput, { metadata } = { metadata: {} }): Promise<Note> {
    return this.atomicPhase_(async (manager) => {
      if (actingStoreId()) await this.assertAboutOwnRecord(data.resource_id)
      const notes = manager.withRepository(this.noteRepository_)
      const note = await notes.save(notes.create(tagged({ ...data, metadata })))
      await this.eventBusService.emit(NoteService.Events.CREATED, { id: note.id })
      return note
    })
  }

  private async assertAboutOwnRecord(id: string): Promise<void> {
    const [{ seen }] = await this.activeManager_.query(
      `SELECT bool_or(markethall_sees(relation, $1)) AS seen FROM unnest($2::text[]) relation`,
      [id, ["order", "product", "customer", "discount", "price_list", "store"]],
    )
    if (!seen) throw refusal("note_resource_not_found", { id })
  }
}
