module.exports = require("markethall").defineConfig({
  routes: {
    "GET POST /admin/pickup/places": "staff",
    "DELETE /admin/pickup/places/:id": "staff",
    "GET POST /admin/pickup/slots": "staff",
    "POST DELETE /admin/pickup/slots/:id": "staff",
    "GET /store/pickup/slots": "anyone",
  },
  tables: {
    pickup_place: "owned",
    pickup_slot: "owned",
    pickup_booking: "owned, read only",
  },
  pages: { "/a/pickup": "staff" },
  hooks: require("./dist/hooks").hooks,
  mail: require("./dist/mail").mail,
  shop: require("./dist/shop").shop,
})
