import type { Express } from "express"

export interface Layer {
  name: string
  handle: { stack?: Layer[] }
}

/** Express 4 has no public way to see or reorder an application's middleware. */
export const layersOf = (app: Express): Layer[] => app._router.stack
