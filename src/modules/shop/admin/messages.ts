import { defineMessages } from "../../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "homePage.add.banner": "Add a banner",
  "homePage.add.hint": "Without dates, it shows from now on.",
  "homePage.add.product": "Feature a product",
  "homePage.add.store": "Feature a store",
  "homePage.banner": "Banner: {title}",
  "homePage.description": "Feature products, stores and a banner in the shop",
  "homePage.empty": "Nothing is featured.",
  "homePage.endsAt": "Until",
  "homePage.featured": "Featured",
  "homePage.hint":
    "It shows the latest banner, 8 products and 6 stores. Empty places go to what is popular.",
  "homePage.link.hint": "A path in the shop, such as /search?q=mugs.",
  "homePage.link.label": "Link",
  "homePage.noEnd": "No end",
  "homePage.noStart": "At once",
  "homePage.picture": "Picture",
  "homePage.remove.hint": "It leaves the home page.",
  "homePage.startsAt": "From",
  "homePage.text": "Text",
  "homePage.title": "Home page",
})
