// The list of modules. Each one's folder is loaded as a Medusa plugin's is.
export { default as approval } from "./approval"
export { default as customFields } from "./custom-fields"
export { default as mail } from "./mail"
export { default as money } from "./money"
export { default as orders } from "./orders"
export { default as reviews } from "./reviews"
export { default as spreadsheets } from "./spreadsheets"
export { default as stripe } from "./stripe"
