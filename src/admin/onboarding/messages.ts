import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "checklist.commission": "Set a commission",
  "checklist.done": "Done",
  "checklist.legal": "Give your legal name and address, for invoices",
  "checklist.mail": "Send mail: set SMTP_URL in the environment",
  "checklist.payment": "Take payment: Stripe in a market, or instructions for manual payment",
  "checklist.payouts": "Say where your payouts go",
  "checklist.profile": "Add a logo and a description",
  "checklist.region": "Add a market with its countries",
  "checklist.shipping": "Add a shipping option",
  "checklist.title": "Still to set up",
  "checklist.toDo": "To do",

  "onboarding.cancel": "Cancel setup",
  "onboarding.createOrder.inStorefront": "Place an order in storefront",
  "onboarding.createOrder.sample": "Create sample order",
  "onboarding.createOrder.sampleHint":
    "Your first sale ticks this step. To see what an order looks like before then, create a sample, which takes no stock and moves no money.",
  "onboarding.createOrder.storefrontHint":
    "Buy your product in the storefront, then open the order here.",
  "onboarding.createOrder.title": "Get a first order",
  "onboarding.createProduct.hint":
    "Add your own with a title, a picture, a price and its stock. Or start with a sample, which has no stock, so nobody can buy it.",
  "onboarding.createProduct.own": "Add your own",
  "onboarding.createProduct.sample": "Create sample product",
  "onboarding.createProduct.title": "Create a product",
  "onboarding.hideSteps": "Hide steps",
  "onboarding.nextStep": "Next step",
  "onboarding.preview.checking": "Looking for it in the shop...",
  "onboarding.preview.developers": "For developers",
  "onboarding.preview.failed": "The shop did not answer.",
  "onboarding.preview.listed": "Shoppers can see this product now.",
  "onboarding.preview.liveAnswer": "Live answer",
  "onboarding.preview.notListed":
    "Shoppers cannot see this product yet. The shop shows what is published, once the marketplace has approved your store and, if it checks them, the product.",
  "onboarding.preview.request":
    "Storefronts ask for your products like this, and this is the answer they get right now.",
  "onboarding.preview.openShop": "Open in the shop",
  "onboarding.preview.openStorefront": "Open in storefront",
  "onboarding.preview.snippet.curl": "cURL",
  "onboarding.preview.snippet.fetch": "Fetch",
  "onboarding.preview.snippet.medusaJs": "Medusa JS",
  "onboarding.preview.title": "See it in the shop",
  "onboarding.progress": "{done} of {count} done",
  "onboarding.showSteps": "Show steps",
  "onboarding.title": "Get started",
})
