// What the modules add to the package's exports. The modules themselves are found by their folders.
export * from "./mail/exports"
export * from "./money/exports"
export * from "./orders/exports"
export * from "./shop/exports"
