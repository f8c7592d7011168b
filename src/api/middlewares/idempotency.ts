import type { Request, RequestHandler, Response } from "express"
import { asSystem } from "../../access/actor"
import { isApiPath } from "../../access/routes"
import { keyedWrites } from "../../platform/database/keyed-write"
import { takeNamedLock } from "../../platform/database/named-locks"
import { outsideTransaction } from "../../platform/database/transactions"
import { LIMITS } from "../../platform/settings/limits"
import { callerOf } from "../support/idempotency/caller"
import { Fingerprint } from "../support/idempotency/fingerprint"
import { FirstAttempt } from "../support/idempotency/first-attempt"
import {
  type BufferedAnswer,
  bufferAnswer,
  resetHeaders,
} from "../support/idempotency/buffered-answer"
import { type EarlierWrite, KeyRecord } from "../support/idempotency/key-record"
import { keyHandlingOf } from "../support/idempotency/routes"
import { refusal } from "../support/refusals"
import { managerOf } from "../support/request"
import { handleError } from "./handle-error"

const WRITES = ["POST", "PUT", "PATCH", "DELETE"]

/** How long a write may continue after its client has disconnected, if its route never answers. */
const ABANDONED_MS = 120_000

/** An idempotency key that has not been used yet, and that this request has locked. */
interface Claim {
  record: KeyRecord
  fingerprint: Fingerprint
  unlock(): Promise<void>
  /** Set once the request has passed the guards. */
  attempt?: FirstAttempt
}

const claims = new WeakMap<Request, Claim>()

const isIssuedByMedusa = async (req: Request, key: string): Promise<boolean> =>
  asSystem("Medusa's keys belong to no store", () =>
    managerOf(req).existsBy("IdempotencyKey", { idempotency_key: key }),
  )

/**
 * Returns the record for the request's idempotency key, or undefined if the request has no key that
 * applies.
 */
async function recordFor(req: Request): Promise<KeyRecord | undefined> {
  const key = req.get("Idempotency-Key")
  if (!key || !WRITES.includes(req.method) || !isApiPath(req.path)) return undefined
  const caller = callerOf(req, key)
  if (!caller || keyHandlingOf(req) === "runs again") return undefined
  if (await isIssuedByMedusa(req, key)) return undefined
  return new KeyRecord([caller, req.method, req.path.replace(/\/+$/, ""), key])
}

async function replay(res: Response, sent: Fingerprint, earlier: EarlierWrite): Promise<void> {
  const { fingerprint, answer } = earlier
  if (fingerprint && fingerprint !== (await sent.whole())) throw refusal("idempotency_key_reused")
  if (!answer) throw refusal("idempotency_answer_not_kept")
  resetHeaders(res, { ...res.getHeaders(), ...answer.headers })
  res.status(answer.status).setHeader("Idempotent-Replayed", "true")
  res.append("Access-Control-Expose-Headers", "Idempotent-Replayed").end(answer.body)
}

/** Keeps the key locked until the answer is sent, whether by the route or by a later guard. */
function unlockAtEnd(res: Response, claim: Claim): void {
  let timer: NodeJS.Timeout | undefined
  const { end } = res
  res.end = ((...parts: Parameters<Response["end"]>) => {
    clearTimeout(timer)
    void claim.unlock()
    return end.apply(res, parts)
  }) as Response["end"]

  const abandonLater = (): void => {
    if (res.writableEnded) {
      claim.unlock()
      return
    }
    timer = setTimeout(async () => {
      await claim.attempt?.abandon()
      await claim.unlock()
    }, ABANDONED_MS).unref()
  }
  if (res.closed) abandonLater()
  else res.once("close", abandonLater)
}

/**
 * Locks the request's key, or replays the stored answer. Returns whether the request has to run.
 */
async function claimOrReplay(req: Request, res: Response): Promise<boolean> {
  const record = await recordFor(req)
  if (!record) return true
  const fingerprint = new Fingerprint(req)
  const unlock = await takeNamedLock(record.id, LIMITS.lockSeconds * 1000)
  if (!unlock) throw refusal("idempotency_key_in_use")
  const earlier = await record
    .find(managerOf(req))
    .catch((error) => unlock().then(() => Promise.reject(error)))
  if (earlier || res.writableEnded) {
    await unlock()
    if (earlier && !res.writableEnded) await replay(res, fingerprint, earlier)
    return false
  }
  const claim = { record, fingerprint, unlock }
  claims.set(req, claim)
  unlockAtEnd(res, claim)
  return true
}

/**
 * Replays the stored answer to a write whose `Idempotency-Key` has been used before. A duplicate of
 * a write that is still running waits for that write. This guard comes before the id checks,
 * because the first attempt may have deleted the records.
 */
export const replayKeyedWrites: RequestHandler = (req, res, next) => {
  claimOrReplay(req, res).then((hasToRun) => hasToRun && next(), next)
}

/**
 * Runs the rest of a keyed write in one transaction, and sends the answer only after the commit.
 */
export const runKeyedWrites: RequestHandler = (req, res, next) => {
  const claim = claims.get(req)
  if (!claim) return next()
  // The request has timed out, and the key is no longer locked.
  if (res.writableEnded) return
  const attempt = new FirstAttempt(req, res, claim.record, claim.fingerprint)
  claim.attempt = attempt
  const guardsHeaders = res.getHeaders()

  async function send(answer: BufferedAnswer): Promise<void> {
    try {
      await attempt
        .finish(answer)
        .catch((error) => {
          if (answer.status < 400) throw error
          // The route's own error is sent instead, because it names the cause. For example, a
          // result that was too large may have closed the connection.
          console.error(`${req.method} ${req.originalUrl.split("?")[0]}:`, error)
        })
        .finally(stopBuffering)
      resetHeaders(res, answer.headers)
      res.status(answer.status).end(answer.body)
    } catch (error) {
      if (!res.headersSent) resetHeaders(res, guardsHeaders)
      handleError(error, req, res, () => res.destroy())
    }
  }
  const stopBuffering = bufferAnswer(res, (answer) =>
    keyedWrites.run(undefined, () => outsideTransaction(() => void send(answer))),
  )
  attempt.begin().then(() => keyedWrites.run(attempt, () => next()), next)
}
