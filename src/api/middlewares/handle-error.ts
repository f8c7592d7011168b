import type { ErrorRequestHandler } from "express"
import { errorAnswer, type AnyError } from "../support/error-answer"
import { retryWithOmissions } from "./omit-oversized"

/** Answers in Medusa's format. Only the server's own faults are logged. */
export const handleError: ErrorRequestHandler = (thrown: unknown, req, res, next) => {
  // Express then ends the connection, which after a whole answer may be serving another request.
  if (res.headersSent && !res.writableEnded) return next(thrown)
  if (!res.headersSent && retryWithOmissions(req, res)) return
  const error: AnyError = typeof thrown === "object" ? Object(thrown) : new Error(String(thrown))
  const { status, body } = errorAnswer(error)
  if (status >= 500)
    console.error(`${req.method} ${req.originalUrl.split("?")[0]}:`, error.stack ?? error)
  if (!res.headersSent) res.status(status).json(body)
}
