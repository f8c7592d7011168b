import { Client, type QueryConfig, type QueryResult, types } from "pg"

/**
 * A client emits this event with each JSON value, before parsing it. A listener that throws fails
 * the statement.
 */
export const JSON_RECEIVED = "json"

const metered = new WeakSet<Client>()

function reportJson(client: Client): void {
  metered.add(client)
  for (const type of [types.builtins.JSON, types.builtins.JSONB]) {
    const parse = client.getTypeParser(type)
    client.setTypeParser(type, (text: string) => {
      client.emit(JSON_RECEIVED, text)
      return parse(text)
    })
  }
}

/**
 * Runs a statement with the driver's own `query`, and emits `JSON_RECEIVED` so that a request can
 * measure the JSON that it reads.
 */
export function meteredQuery(client: Client, query: QueryConfig): Promise<QueryResult> {
  if (!metered.has(client)) reportJson(client)
  return Reflect.apply(Client.prototype.query, client, [query])
}
