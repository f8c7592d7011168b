import type { Express, NextFunction, Request, Response } from "express"
import { type Layer, layersOf } from "./express-layers"

const layersBelow = (layers: Layer[] = []): Layer[] =>
  layers.flatMap((layer) => [layer, ...layersBelow(layer.handle.stack)])

function handleRequest(
  this: { handle(...args: unknown[]): unknown },
  req: Request,
  res: Response,
  next: NextFunction,
): void {
  const { handle } = this
  // A handler with four parameters is an error handler.
  if (handle.length > 3) return next()
  try {
    const result = handle(req, res, next)
    if (result instanceof Promise)
      result.catch((error) => next(error || new Error("A route was rejected with no reason")))
  } catch (error) {
    next(error)
  }
}

/**
 * Express 4 ignores the promise that a handler returns, so a request whose handler rejects never
 * gets an answer. This patch passes the rejection on as Express 5 does, even in a plugin that has
 * its own copy of Express.
 */
export function catchAsyncRoutes(app: Express): void {
  for (const layer of layersBelow(layersOf(app))) {
    const prototype = Object.getPrototypeOf(layer)
    if ("handle_request" in prototype) prototype.handle_request = handleRequest
  }
}
