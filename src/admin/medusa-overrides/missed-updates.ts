// The react-query that Medusa pins misses an answer that arrives between a component's first render
// and its subscription, and the dashboard then shows its spinner for good. Later versions look again
// on subscribing, and so does this.
import { QueryObserver } from "@tanstack/react-query"

const { subscribe } = QueryObserver.prototype

QueryObserver.prototype.subscribe = function (listener) {
  const unsubscribe = subscribe.call(this, listener)
  this.updateResult()
  return unsubscribe
}
