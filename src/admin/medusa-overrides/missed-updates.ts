// The version of react-query that Medusa pins misses a response that arrives between a component's first
// render and its subscription, and the spinner then never ends. Later versions update the result on
// subscribing. This patch does the same.
import { QueryObserver } from "@tanstack/react-query"

const { subscribe } = QueryObserver.prototype

QueryObserver.prototype.subscribe = function (listener) {
  const unsubscribe = subscribe.call(this, listener)
  this.updateResult()
  return unsubscribe
}
