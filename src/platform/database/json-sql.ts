// SQL fragments for statements that load a whole tree of records as JSON.

export const isoTime = (column: string): string =>
  `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`

/** Returns a subquery that gives the query's single row as a JSON object, or NULL. */
export const one = (query: string): string => `(SELECT row_to_json(one) FROM (${query}) one)`
/** Returns an expression that gives the query's rows as a JSON array. */
export const many = (query: string): string => `to_json(ARRAY(SELECT many FROM (${query}) many))`
