import { Router } from "express"
import { audit } from "./middlewares/audit"
import { checkBatchJob } from "./middlewares/check-batch-job"
import { checkIds } from "./middlewares/check-ids"
import { checkInput, parseBody } from "./middlewares/check-input"
import { checkLengths } from "./middlewares/check-lengths"
import { checkQuery } from "./middlewares/check-query"
import { checkUrl } from "./middlewares/check-url"
import { allowOrigins } from "./middlewares/cors"
import { filterResponse } from "./middlewares/filter-response"
import { gate } from "./middlewares/gate"
import { replayKeyedWrites, runKeyedWrites } from "./middlewares/idempotency"
import { registerLoggedInUser } from "./middlewares/logged-in-user"
import { normalizeEmails } from "./middlewares/normalize-emails"
import { omitOversized } from "./middlewares/omit-oversized"
import { selectFileService } from "./middlewares/select-file-service"
import { selectLocale } from "./middlewares/select-locale"
import { limitAttempts } from "./middlewares/rate-limits"
import { dropRevokedSignIns, stampSignIns } from "./middlewares/sign-ins"
import { limitConcurrency } from "./middlewares/limit-concurrency"
import { guardsConfig } from "./support/guards"

/**
 * The guards: the middlewares that every request to /admin and /store passes, in this order, before
 * any module, plugin or route sees the request.
 */
export const config = guardsConfig(
  allowOrigins,
  checkUrl,
  selectLocale,
  dropRevokedSignIns,
  registerLoggedInUser,
  gate,
  limitConcurrency,
  parseBody,
  limitAttempts,
  checkInput,
  normalizeEmails,
  stampSignIns,
  replayKeyedWrites,
  checkQuery,
  checkIds,
  checkLengths,
  omitOversized,
  filterResponse,
  audit,
  selectFileService,
  Router().post("/admin/batch-jobs", checkBatchJob),
  runKeyedWrites,
)
