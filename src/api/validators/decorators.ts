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

export const all =
  (...decorators: PropertyDecorator[]): PropertyDecorator =>
  (target, key) =>
    decorators.forEach((decorate) => decorate(target, key))

/** May be left out, but unlike with `IsOptional`, may not be null. */
export const IfGiven = (): PropertyDecorator => ValidateIf((_, value) => value !== undefined)

export const OptionalText = (maxLength = 255): PropertyDecorator =>
  all(IsOptional(), IsString(), MaxLength(maxLength))

/** One id or several. */
export const OptionalIds = (): PropertyDecorator => all(IsOptional(), IsString({ each: true }))

/** An id, null, or left out. An empty text could be taken for any of the three. */
export const OptionalId = (): PropertyDecorator =>
  all(OptionalText(), Matches(/\S/, { message: "$property must not be empty" }))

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
