// Adds the locale and the page's actor to every request of the dashboard, and an `Idempotency-Key` to every
// write. Medusa's pages use two HTTP clients that cannot be configured from outside: one sends no key, and
// the other sends a new key on each submit. Both clients use XMLHttpRequest, so this file patches
// XMLHttpRequest.
import { currentLocale, LOCALE_HEADER } from "../../platform/language/locales"
import { ACTOR_HEADER } from "../../types/page-actor"
import { currentAttempt, type Outcome } from "../shared/attempts"
import { noteActorChanged, pageActor } from "../shell/page-actor"

const HEADER = "idempotency-key"
const STILL_RUNNING = "idempotency_key_in_use"
const ACTOR_CHANGED = "page_actor_changed"

const { open, send, setRequestHeader } = XMLHttpRequest.prototype

/** The method and URL of each write to the API, and the key that the HTTP client set, if any. */
const writes = new WeakMap<XMLHttpRequest, { route: string; clientKey?: string }>()

const describe = (value: FormDataEntryValue): unknown =>
  value instanceof File ? [value.name, value.size, value.lastModified] : value

function textOf(body: unknown): string {
  if (!(body instanceof FormData)) return String(body ?? "")
  const entries: unknown[] = []
  body.forEach((value, name) => entries.push([name, describe(value)]))
  return JSON.stringify(entries)
}

function outcomeOf({ status, response }: XMLHttpRequest): Outcome {
  if (status >= 200 && status < 400) return "done"
  // An error from a proxy or a rate limit does not tell whether an earlier try of the write succeeded.
  if (!status || status >= 500 || status === 408 || status === 429) return "unknown"
  return JSON.stringify(response).includes(STILL_RUNNING) ? "unknown" : "refused"
}

XMLHttpRequest.prototype.open = function (method: string, url: string | URL, ...rest: unknown[]) {
  const { origin, pathname, href } = new URL(url, location.href)
  const isWrite = !/^(GET|HEAD|OPTIONS)$/i.test(method)
  const isToApi = origin === location.origin && /^\/(admin|store)\//.test(pathname)
  if (isWrite && isToApi) writes.set(this, { route: `${method.toUpperCase()} ${href}` })
  else writes.delete(this)
  Reflect.apply(open, this, [method, url, ...rest])
  if (isToApi) setRequestHeader.call(this, LOCALE_HEADER, currentLocale())
  const actor = pageActor()
  if (isToApi && actor) setRequestHeader.call(this, ACTOR_HEADER, actor)
}

XMLHttpRequest.prototype.setRequestHeader = function (name, value) {
  const write = writes.get(this)
  if (write && name.toLowerCase() === HEADER) write.clientKey = value
  else setRequestHeader.call(this, name, value)
}

XMLHttpRequest.prototype.send = function (body) {
  const [write, attempt] = [writes.get(this), currentAttempt()]
  const [key, settle] = write
    ? attempt.send({ route: write.route, body: textOf(body) }, write.clientKey)
    : []
  if (key) setRequestHeader.call(this, HEADER, key)
  // `readystatechange` fires before `loadend`, so the outcome is recorded before the caller sees the
  // response.
  this.addEventListener("readystatechange", () => {
    if (this.readyState !== XMLHttpRequest.DONE) return
    if (this.status === 409 && JSON.stringify(this.response).includes(ACTOR_CHANGED))
      noteActorChanged()
    const outcome = outcomeOf(this)
    if (outcome !== "done") attempt.hasFailedRequest = true
    settle?.(outcome)
  })
  send.call(this, body)
}
