export { useShop, type Shop } from "./web/shop"
export type { PageProps, ShopConfig } from "./config"
export { WORDS as shopWords } from "./words"
