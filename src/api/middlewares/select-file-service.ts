import { aliasTo } from "awilix"
import { Router } from "express"
import { actingStoreId } from "../../access/actor"
import { parseKey } from "../../platform/files/keys"
import { step } from "../support/request"

/**
 * Uses Markethall's file service for staff, and for Markethall's own keys. A plugin's file service
 * does not check stores, so only a super-admin may pass a key to it.
 */
const chooseFileService = step((req) => {
  if (actingStoreId() || parseKey(String(req.body.file_key))) {
    req.scope.register({ fileService: aliasTo("storeFileService") })
  }
})

export const selectFileService = Router()
  .delete("/admin/uploads", chooseFileService)
  .post("/admin/uploads/download-url", chooseFileService)
