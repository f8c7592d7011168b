import type {
  IncomingMessage,
  OutgoingHttpHeaders,
  RequestListener,
  ServerResponse,
} from "node:http"
import type { Express, Request } from "express"
import { LRUCache } from "lru-cache"
import { actAs, VISITOR } from "../../access/actor"
import { isWide, shopperLaneOf } from "../../api/middlewares/take-turns"
import { hasCredentials } from "../../api/support/caching"
import { clientAddress } from "../../api/support/client-address"
import { type Finished, type Repeat, repeatOf, sendFinished } from "../../api/support/repeats"
import { laneOf, type LaneKind } from "../../platform/fairness/lanes"
import { during, Visit } from "../../platform/fairness/visit"
import { logAnswer, requestIdOf, storeIdOf } from "./logs"
import { countAnswer, patternOf } from "./metrics"

/** What Express has made of a request the first time. */
interface Known {
  repeat: Repeat
  headers: OutgoingHttpHeaders
  lane: LaneKind
  isWide: boolean
  path: string
  route: string
  store_id?: string
}

const MOST_BYTES = 16_000_000
const BYTES_EACH = 2000

const DECIDING = ["origin", "accept-encoding", "x-publishable-api-key"]
const SAME_EACH_TIME = /^(access-control-|vary$)/

/** All that the answer depends on, beside the database. Undefined where more could. */
function keyOf(req: IncomingMessage): string | undefined {
  const { method, url = "", headers } = req
  const isSignedIn = hasCredentials(req)
  const hasBody = headers["content-length"] || headers["transfer-encoding"]
  if (method !== "GET" || !url.startsWith("/store/") || isSignedIn || hasBody) return undefined
  return [url, ...DECIDING.map((name) => headers[name])].join("\n")
}

function knownFrom(req: Request, res: ServerResponse, repeat: Repeat): Known {
  const headers = Object.entries(res.getHeaders()).filter(([name]) => SAME_EACH_TIME.test(name))
  const [path] = req.originalUrl.split("?")
  return {
    ...{ repeat, path, headers: Object.fromEntries(headers) },
    ...{ lane: shopperLaneOf(req), isWide: isWide(req) },
    ...{ route: patternOf(req, path), store_id: storeIdOf(req) },
  }
}

/** Undefined also where something goes wrong, to which the routes have the right answer. */
async function findInTurn(
  req: IncomingMessage,
  app: Express,
  known: Known,
): Promise<Finished | undefined> {
  const ip = Reflect.get(app.request, "ip", Object.assign(req, { app }))
  const lane = laneOf(clientAddress({ ip }), known.lane)
  const visit = new Visit(lane, { does: "read", isWide: known.isWide })
  let leave: (() => void) | undefined
  try {
    leave = await lane.enter()
    return req.socket.destroyed
      ? undefined
      : await actAs(VISITOR, () => during(visit, known.repeat))
  } catch {
    return undefined
  } finally {
    visit.end()
    leave?.()
  }
}

/**
 * Express, the sessions and the guards take several times as long as a storefront's short read itself. So a
 * request that has passed them, and whose route allows it, goes straight to that route's work the next time.
 */
export function answeringRepeats(app: Express): RequestListener {
  const seen = new LRUCache<string, Known>({
    maxSize: MOST_BYTES,
    sizeCalculation: (_, key) => BYTES_EACH + 4 * key.length,
  })

  const learn = (key: string, req: IncomingMessage, res: ServerResponse): void => {
    res.once("finish", () => {
      const repeat = repeatOf(res)
      if (repeat) seen.set(key, knownFrom(req as Request, res, repeat))
      else seen.delete(key)
    })
    app(req, res)
  }

  return async (req, res) => {
    const key = keyOf(req)
    if (!key) return void app(req, res)
    const [known, started] = [seen.get(key), performance.now()]
    const finished = known && (await findInTurn(req, app, known))
    if (!known || !finished) return learn(key, req, res)

    const id = requestIdOf(req)
    sendFinished(req, res, finished, { ...known.headers, "X-Request-Id": id })
    const { path, route, store_id } = known
    const answer = { method: "GET", status: res.statusCode, ms: performance.now() - started }
    logAnswer({ ...answer, path }, { request_id: id, store_id })
    countAnswer({ ...answer, route })
  }
}
