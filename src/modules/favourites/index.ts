import { PRODUCT_FOR_SALE } from "../../access/routes/policy"
import { isOpenSql } from "../../selling/for-sale"
import type { Module } from "../module"

const IN_OWN_LIST = { exemption: "within" } as const

/** The products that a customer has saved, and the stores that a customer follows. */
const favourites: Module = {
  folder: __dirname,
  uses: [],
  routes: {
    "GET POST /store/customers/me/favourites": {
      access: "customer",
      ids: { product_id: PRODUCT_FOR_SALE, "?product_id": IN_OWN_LIST },
    },
    "DELETE /store/customers/me/favourites/:product_id": {
      access: "customer",
      ids: { ":product_id": IN_OWN_LIST },
    },
    "GET POST /store/customers/me/followed-stores": {
      access: "customer",
      ids: { store_id: { table: "store", where: isOpenSql("store") }, "?store_id": IN_OWN_LIST },
    },
    "DELETE /store/customers/me/followed-stores/:store_id": {
      access: "customer",
      ids: { ":store_id": IN_OWN_LIST },
    },
  },
  tables: { markethall_favourite: "super-admin", markethall_followed_store: "super-admin" },
}

export default favourites
