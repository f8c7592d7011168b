import { Column, CreateDateColumn, Entity, PrimaryColumn } from "typeorm"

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

  /** The names of the fields that were sent. Their values may be secret, and are never stored. */
  @Column({ type: "jsonb" })
  fields!: string[]

  /** The answer's HTTP status. Null if the server stopped before it answered. */
  @Column({ type: "integer", nullable: true })
  status!: number | null
}
