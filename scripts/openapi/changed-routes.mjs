// Medusa's routes that take more or answer otherwise. Each has its summary, and its validator's name.
const ROUTES = {
  "GET /admin/customers/:id": ["Gives a customer. Staff get only those who bought from them."],
  "POST /admin/customers": ["Adds a customer, with custom fields.", "AdminPostCustomersReq"],
  "POST /admin/customers/:id": ["Changes a customer.", "AdminPostCustomersCustomerReq"],
  "GET /admin/discounts": ["Lists discounts, by store.", "AdminGetDiscountsParams"],
  "POST /admin/discounts": ["Adds a discount, with a `max_amount`.", "AdminPostDiscountsReq"],
  "POST /admin/discounts/:id": ["Changes a discount.", "AdminPostDiscountsDiscountReq"],
  "GET /admin/orders": ["Lists purchases, or a store's orders.", "AdminGetOrdersParams"],
  "GET /admin/orders/:id": ["Gives an order, with its `store` or its `children`."],
  "POST /admin/orders/:id": [
    "Changes an order. Staff change only its custom fields.",
    "AdminPostOrdersOrderReq",
  ],
  "GET /admin/price-lists": ["Lists price lists, by store.", "AdminGetPriceListPaginationParams"],
  "GET /admin/products": ["Lists products, by store and custom fields.", "AdminGetProductsParams"],
  "POST /admin/products": ["Adds a product to a store.", "AdminPostProductsReq"],
  "POST /admin/products/:id": ["Changes a product.", "AdminPostProductsProductReq"],
  "POST /admin/returns/:id/receive": [
    "Receives a return and refunds it. With `restock: false`, its goods stay out of stock.",
    "AdminPostReturnsReturnReceiveReq",
  ],
  "GET /admin/shipping-options": [
    "Lists shipping options, by store.",
    "AdminGetShippingOptionsParams",
  ],
  "POST /admin/shipping-options": [
    "Adds a shipping option, with its countries and terms.",
    "AdminPostShippingOptionsReq",
  ],
  "POST /admin/shipping-options/:id": [
    "Changes a shipping option.",
    "AdminPostShippingOptionsOptionReq",
  ],
  "GET /admin/store": ["Gives staff their store, and super-admins the default one."],
  "POST /admin/store": ["Changes that store's profile.", "AdminPostStoreReq"],
  "GET /admin/users": ["Lists users, by store.", "AdminGetUsersParams"],
  "POST /admin/users": ["Adds a user to a store, or with a new one.", "AdminCreateUserRequest"],
  "POST /store/carts/:id/complete": [
    "Completes a cart. The purchase's `children` are its store orders.",
  ],
  "GET /store/orders/:id": ["Gives a purchase, with its store orders as `children`."],
  "GET /store/products": [
    "Lists products for sale, by store and custom fields.",
    "StoreGetProductsParams",
  ],
  "GET /store/products/:id": ["Gives a product for sale, with its `store` and `rating`."],
  "GET /store/shipping-options/:cart_id": ["Lists the shipping options of each store in a cart."],
  "GET /store/variants": ["Lists the variants of products for sale.", "StoreGetVariantsParams"],
}

export const CHANGED_ROUTES = Object.entries(ROUTES).map(([route, [summary, validator]]) => {
  const [method, path] = route.split(" ")
  return { method, path, summary, [method === "GET" ? "query" : "body"]: validator }
})
