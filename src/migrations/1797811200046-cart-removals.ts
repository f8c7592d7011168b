import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

/** What was taken out of a cart without the shopper asking, and which methods nobody chose. */
export class CartRemovals1797811200046 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumns(runner, "cart", { markethall_removals: "jsonb" })
    await addColumns(runner, "shipping_method", {
      is_default_choice: "boolean NOT NULL DEFAULT false",
    })
  }

  async down(runner: QueryRunner): Promise<void> {
    await dropColumns(runner, "shipping_method", ["is_default_choice"])
    await dropColumns(runner, "cart", ["markethall_removals"])
  }
}
