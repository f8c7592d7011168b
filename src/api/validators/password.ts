import { IsString } from "class-validator"

export class AdminPostPasswordReq {
  @IsString() current_password!: string
  @IsString() password!: string
}
