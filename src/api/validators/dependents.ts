import { IsIn } from "class-validator"
import { REMOVABLE_KINDS, type RemovableKind } from "../../types/dependents"
import { Words } from "./decorators"

export class AdminGetDependentsParams {
  @IsIn(REMOVABLE_KINDS) kind!: RemovableKind
  @Words(255) id!: string
}
