import { IsInt } from "class-validator"
import { IfGiven, Words } from "./decorators"

export class AdminPostProductApproveReq {
  @IfGiven() @IsInt() version?: number
}

export class AdminPostProductRejectReq {
  @Words(2000) reason!: string
}
