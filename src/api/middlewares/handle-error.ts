import type { ErrorRequestHandler } from "express"
import { inLocale } from "../../platform/locale"
import { errorAnswer, type AnyError } from "../support/error-answer"
import { retryWithOmissions } from "./omit-oversized"

/** Sends an error in Medusa's format. Only server errors are logged. */
export const handleError: ErrorRequestHandler = (thrown: unknown, req, res, next) => {
  // Express closes the connection at an error after the headers. That is right only for an
  // unfinished answer, because after a finished one the connection may be serving another request.
  if (res.headersSent && !res.writableEnded) return next(thrown)
  if (!res.headersSent && retryWithOmissions(req, res)) return
  const error: AnyError = typeof thrown === "object" ? Object(thrown) : new Error(String(thrown))
  const { status, body } = inLocale(res.locals.locale, () => errorAnswer(error))
  if (status >= 500)
    console.error(`${req.method} ${req.originalUrl.split("?")[0]}:`, error.stack ?? error)
  if (!res.headersSent) res.status(status).json(body)
}
