import { aliasTo } from "awilix"
import { Router } from "express"
import { actingStoreId } from "../../access/actor"
import { parseKey } from "../../platform/files/keys"
import { step } from "../support/request"

/** A plugin's file service knows nothing of stores, so only a super-admin can name a key to it. */
const chooseFileService = step((req) => {
  if (actingStoreId() || parseKey(String(req.body.file_key))) {
    req.scope.register({ fileService: aliasTo("storeFileService") })
  }
})

export const ownFiles = Router()
  .delete("/admin/uploads", chooseFileService)
  .post("/admin/uploads/download-url", chooseFileService)
