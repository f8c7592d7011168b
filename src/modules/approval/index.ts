import readiness from "../readiness"
import { resource } from "../../access/routes/policy"
import customFields from "../custom-fields"
import type { Module } from "../module"
import translations from "../translations"
import { AdminPostProductsProductReq } from "./api/validators"
import { APPROVAL_MAIL } from "./mail"
import { APPROVAL_HANDLERS } from "./outbox"
import ProductApprovalService from "./services/product-approval"
import "./audit-sentences"

/** With PRODUCT_APPROVAL, a super-admin sees what staff write before shoppers do. */
const approval: Module = {
  folder: __dirname,
  uses: [customFields, readiness, translations],
  routes: [
    resource(
      "/admin/products/:id",
      { entity: "Product" },
      { superAdmin: ["GET /changes", "POST /approve", "POST /reject"] },
    ),
    resource("/admin/approval", {}, { staff: ["GET /"] }),
  ].flat(),
  tables: { approved_look: "super-admin", markethall_product_rejection: "super-admin" },
  validators: [AdminPostProductsProductReq],
  outbox: APPROVAL_HANDLERS,
  hooks: { productsSaving: (saving, { use }) => use(ProductApprovalService).watch(saving) },
  mail: APPROVAL_MAIL,
}

export default approval
