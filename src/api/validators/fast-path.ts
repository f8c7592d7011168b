// Validators for the queries that a fast path supports. A fast path leaves any other query for
// Medusa to answer or refuse.
import { plainToInstance, Transform } from "class-transformer"
import {
  ArrayNotEmpty,
  IsBoolean,
  IsInt,
  IsNotEmpty,
  IsString,
  Matches,
  ValidateBy,
  validateSync,
} from "class-validator"
import { all, IfGiven } from "./decorators"

/** Returns the parsed query, or undefined unless the whole query is valid. */
export function coveredQuery<T extends object>(Query: new () => T, given: object): T | undefined {
  const query = plainToInstance(Query, given)
  const faults = validateSync(query, { whitelist: true, forbidNonWhitelisted: true })
  return faults.length ? undefined : query
}

const fromText = (read: (text: string) => unknown): PropertyDecorator =>
  Transform(({ value }) => (typeof value === "string" ? read(value) : null))

export const Text = (): PropertyDecorator => all(IfGiven(), IsString(), IsNotEmpty())

/** A list whose entries have no commas, because Medusa would split an entry at its commas. */
export const List = (): PropertyDecorator =>
  all(IfGiven(), ArrayNotEmpty(), Matches(/^[^,]+$/, { each: true }))

export const TextAsList = (): PropertyDecorator =>
  all(
    fromText((text) => [text]),
    List(),
  )

export const TextOrList = (): PropertyDecorator =>
  all(
    Transform(({ value }) => [value].flat()),
    List(),
  )

export const Whole = (): PropertyDecorator =>
  all(
    fromText((text) => (/^\d+$/.test(text) ? Number(text) : null)),
    IsInt(),
  )

export const Flag = (): PropertyDecorator =>
  all(
    IfGiven(),
    fromText((text) => (/^(true|false)$/.test(text) ? text === "true" : null)),
    IsBoolean(),
  )

/**
 * A `fields` or `expand` parameter that has only the allowed names. A nested relation must come
 * with its parent.
 */
export const Among = (allowed: () => readonly string[]): PropertyDecorator =>
  all(
    fromText((text) => [...new Set(text.split(",").filter(Boolean))].sort()),
    ValidateBy({
      name: "among",
      validator: {
        validate: (names: string[] | null) =>
          Boolean(
            names?.every((name) => allowed().includes(name) && names.includes(name.split(".")[0])),
          ),
      },
    }),
  )

export class PageQuery {
  @Whole() limit = 50
  @Whole() offset = 0
}
