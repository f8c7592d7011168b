import { Transform } from "class-transformer"
import {
  ArrayMaxSize,
  ArrayNotEmpty,
  IsArray,
  IsBoolean,
  IsNumber,
  IsString,
  Max,
  Min,
} from "class-validator"
import { all, IfGiven, Words } from "./decorators"

const lowerCased = (value: unknown): unknown =>
  typeof value === "string" ? value.toLowerCase() : value

const MAX_CHOICES = 300

const Choices = (): PropertyDecorator =>
  all(IsArray(), ArrayNotEmpty(), ArrayMaxSize(MAX_CHOICES), IsString({ each: true }))

const Countries = (): PropertyDecorator =>
  all(
    Choices(),
    Transform(({ value }) => (Array.isArray(value) ? value.map(lowerCased) : value)),
  )

const Currency = (): PropertyDecorator =>
  all(
    Words(10),
    Transform(({ value }) => lowerCased(value)),
  )

const TaxRate = (): PropertyDecorator => all(IsNumber(), Min(0), Max(100))

export class AdminPostMarketsReq {
  @Words(100) name!: string
  @Countries() countries!: string[]
  @Currency() currency_code!: string
  @TaxRate() tax_rate!: number
  @IfGiven() @IsBoolean() includes_tax?: boolean
  @Choices() payment_providers!: string[]
}

export class AdminPostMarketsMarketReq {
  @IfGiven() @Words(100) name?: string
  @IfGiven() @Countries() countries?: string[]
  @IfGiven() @Currency() currency_code?: string
  @IfGiven() @TaxRate() tax_rate?: number
  @IfGiven() @IsBoolean() includes_tax?: boolean
  @IfGiven() @Choices() payment_providers?: string[]
}
