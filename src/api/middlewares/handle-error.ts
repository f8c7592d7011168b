import type { ErrorRequestHandler } from "express"
import { errorAnswer, type AnyError } from "../support/error-answer"

/** Answers in Medusa's format. Only the server's own faults are logged. */
export const handleError: ErrorRequestHandler = (thrown: unknown, req, res, next) => {
  if (res.headersSent) return next(thrown)
  const error: AnyError = typeof thrown === "object" ? Object(thrown) : new Error(String(thrown))
  const { status, body } = errorAnswer(error)
  if (status >= 500)
    console.error(`${req.method} ${req.originalUrl.split("?")[0]}:`, error.stack ?? error)
  res.status(status).json(body)
}
