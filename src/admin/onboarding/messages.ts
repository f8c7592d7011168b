import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "checklist.commission": "Set a commission",
  "checklist.done": "Done",
  "checklist.legal": "Give your legal name and address, for invoices",
  "checklist.mail": "Send mail: set SMTP_URL in the environment",
  "checklist.payment": "Take payment: Stripe in a region, or instructions for manual payment",
  "checklist.payouts": "Say where your payouts go",
  "checklist.profile": "Add a logo and a description",
  "checklist.region": "Add a region with its countries",
  "checklist.shipping": "Add a shipping option",
  "checklist.title": "Still to set up",
  "checklist.toDo": "To do",

  "onboarding.begin": "Begin setup",
  "onboarding.cancel": "Cancel setup",
  "onboarding.complete": "Complete setup",
  "onboarding.completed": "Setup is complete. Good luck with your first sale!",
  "onboarding.createOrder.inStorefront": "Place an order in storefront",
  "onboarding.createOrder.sample": "Create sample order",
  "onboarding.createOrder.sampleHint":
    "See what an order looks like. A sample order takes no stock and moves no money.",
  "onboarding.createOrder.storefrontHint":
    "Buy your product in the storefront, then open the order here.",
  "onboarding.createOrder.title": "Create an order",
  "onboarding.createProduct.hint":
    "Add your own with a title, a picture, a price and its stock. Or start with a sample, which has no stock, so nobody can buy it.",
  "onboarding.createProduct.own": "Add your own",
  "onboarding.createProduct.sample": "Create sample product",
  "onboarding.createProduct.title": "Create a product",
  "onboarding.finished.hint":
    "You have a product and an order. Before your first sale, add a shipping option for each region under Settings, Shipping. You can invite your team under Settings, Team.",
  "onboarding.finished.title": "Setup finished",
  "onboarding.intro": "Four short steps, from your first product to your first order.",
  "onboarding.nextStep": "Next step",
  "onboarding.preview.failed": "The storefront API did not answer.",
  "onboarding.preview.listed":
    "Storefronts ask for your products like this, and this is the answer they get right now.",
  "onboarding.preview.liveAnswer": "Live answer",
  "onboarding.preview.loading": "Asking the storefront API...",
  "onboarding.preview.notListed":
    "Storefronts cannot see this product yet. They show what is published, once the marketplace has approved your store and, if it checks them, the product.",
  "onboarding.preview.openShop": "Open in the shop",
  "onboarding.preview.openStorefront": "Open in storefront",
  "onboarding.preview.snippet.curl": "cURL",
  "onboarding.preview.snippet.fetch": "Fetch",
  "onboarding.preview.snippet.medusaJs": "Medusa JS",
  "onboarding.preview.storefrontHint":
    "See your product as shoppers do, in the Next.js storefront.",
  "onboarding.preview.title": "Preview it in the storefront",
  "onboarding.title": "Get started",
})
