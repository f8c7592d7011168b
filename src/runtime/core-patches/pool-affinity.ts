import { PostgresDriver } from "typeorm/driver/postgres/PostgresDriver"
import { ActorAwareClient } from "../../access/actor-aware-client"

/**
 * The pool hands out the idle connection that was released last. This patch first moves to that
 * place a connection that already has the actor's session settings, which saves a statement. The
 * client checks its settings before each statement anyway.
 */
export function preferSuitableConnections(): void {
  const { obtainMasterConnection } = PostgresDriver.prototype
  PostgresDriver.prototype.obtainMasterConnection = function () {
    const idle: { client: unknown }[] = this.master?._idle ?? []
    const index = idle.findLastIndex(
      ({ client }) => client instanceof ActorAwareClient && client.suitsActor(),
    )
    if (index >= 0) idle.push(...idle.splice(index, 1))
    return obtainMasterConnection.call(this)
  }
}
