import type { GetICUArgs } from "@schummar/icu-type-parser" with { "resolution-mode": "import" }

/** A value for a placeholder in a message. Null and undefined are formatted as an empty string. */
export type Value = string | number | null | undefined

/** The values that an ICU message asks for, by its placeholders. */
export type ValuesOf<Message extends string, Each = Value> = GetICUArgs<
  Message,
  { ICUArgument: Each; ICUNumberArgument: number; ICUDateArgument: Date }
>

/** A message without placeholders needs no values. */
export type Arguments<Message extends string> =
  object extends ValuesOf<Message>
    ? [values?: Record<string, Value>]
    : [values: ValuesOf<Message> & Record<string, Value>]
