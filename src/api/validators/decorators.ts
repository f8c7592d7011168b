import { Type } from "class-transformer"
import {
  IsDate,
  MaxDate,
  MinDate,
  IsOptional,
  IsString,
  Matches,
  MaxLength,
  ValidateIf,
} from "class-validator"

/** Combines several decorators into one. */
export const all =
  (...decorators: PropertyDecorator[]): PropertyDecorator =>
  (target, key) =>
    decorators.forEach((decorate) => decorate(target, key))

/** The field may be left out. Unlike with `IsOptional`, it may not be null. */
export const IfGiven = (): PropertyDecorator => ValidateIf((_, value) => value !== undefined)

export const OptionalText = (maxLength = 255): PropertyDecorator =>
  all(IsOptional(), IsString(), MaxLength(maxLength))

/** The field is optional, and holds one id or a list of ids. */
export const OptionalIds = (): PropertyDecorator => all(IsOptional(), IsString({ each: true }))

/**
 * The field holds an id or null, or is left out. An empty string is refused, because it could mean
 * any of the three.
 */
export const OptionalId = (): PropertyDecorator =>
  all(OptionalText(), Matches(/\S/, { message: "$property must not be empty" }))

/** The field is a string that is not blank. */
export const Words = (maxLength: number): PropertyDecorator =>
  all(IsString(), MaxLength(maxLength), Matches(/\S/, { message: "$property must not be empty" }))

export const OptionalTime = (): PropertyDecorator =>
  all(
    IsOptional(),
    Type(() => Date),
    IsDate(),
    MinDate(new Date("0001-01-01"), { message: "$property must be in the years 1 to 9999" }),
    MaxDate(new Date("9999-12-31T23:59:59.999Z"), {
      message: "$property must be in the years 1 to 9999",
    }),
  )
