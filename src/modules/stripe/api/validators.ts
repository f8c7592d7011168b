import { IsString, Length, Matches } from "class-validator"

export class StorePostStripeReturnReq {
  @Matches(/^pi_\w{1,250}$/, { message: "payment_intent must be a payment intent's id" })
  payment_intent!: string

  @IsString() @Length(1, 500) payment_intent_client_secret!: string
}
