import * as Medusa from "@medusajs/medusa"
import { IsInt } from "class-validator"
import { IfGiven, Words } from "../../../api/validators/decorators"

export class AdminPostProductApproveReq {
  @IfGiven() @IsInt() version?: number
}

export class AdminPostProductRejectReq {
  @Words(2000) reason!: string
}

export class AdminPostProductsProductReq extends Medusa.AdminPostProductsProductReq {
  @IfGiven() @IsInt() version?: number
}
