import { Column, CreateDateColumn, Entity, PrimaryColumn } from "typeorm"
import { type StoredSentence } from "../platform/language/stored-sentence"

@Entity()
export class AuditEntry {
  @PrimaryColumn({ type: "varchar" })
  id!: string

  @CreateDateColumn({ type: "timestamptz" })
  created_at!: Date

  /** The store that the changed record belongs to, regardless of who changed it. */
  @Column({ type: "varchar", nullable: true })
  store_id!: string | null

  @Column({ type: "varchar", nullable: true })
  user_id!: string | null

  @Column({ type: "varchar", nullable: true })
  user_email!: string | null

  /** The method and the route, such as `POST /admin/products/:id`. */
  @Column({ type: "varchar" })
  action!: string

  @Column({ type: "varchar" })
  resource_type!: string

  @Column({ type: "varchar", nullable: true })
  resource_id!: string | null

  /** The names of the fields that were sent. Their values may be secret, so only those that the sentence declares are stored. */
  @Column({ type: "jsonb" })
  fields!: string[]

  /** The sentence's key in the message catalogue. Null in an entry of an earlier release. */
  @Column({ type: "varchar", nullable: true })
  sentence_key!: string | null

  /** The sentence's values at the time of the write, such as the record's name and an amount. */
  @Column({ type: "jsonb", nullable: true })
  sentence_values!: StoredSentence["values"] | null

  /** What was lost with the record that the write deleted or closed. */
  @Column({ type: "jsonb", nullable: true })
  losses!: StoredSentence[] | null

  /** The answer's HTTP status. Null if the server stopped before it answered. */
  @Column({ type: "integer", nullable: true })
  status!: number | null
}
