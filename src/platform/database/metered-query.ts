import { Client, type CustomTypesConfig, type QueryConfig, type QueryResult, types } from "pg"

/**
 * A client emits this event with each JSON value, before parsing it. A listener that throws fails
 * the statement.
 */
export const JSON_RECEIVED = "json"

const JSON_TYPES: number[] = [types.builtins.JSON, types.builtins.JSONB]

const parsersOf = (client: Client): CustomTypesConfig => ({
  getTypeParser(type: number) {
    const parse = client.getTypeParser(type)
    if (!JSON_TYPES.includes(type)) return parse
    return (text: string) => {
      client.emit(JSON_RECEIVED, text)
      return parse(text)
    }
  },
})

/**
 * Runs a statement with the driver's own `query`, and emits `JSON_RECEIVED` so that a request can
 * measure the JSON that it reads.
 */
export const meteredQuery = (client: Client, query: QueryConfig): Promise<QueryResult> =>
  Reflect.apply(Client.prototype.query, client, [{ ...query, types: parsersOf(client) }])
