// Loaded into each server. It starts and stops V8's profiler when the benchmark asks, and answers.
const { Session } = require("node:inspector/promises")
const { isMainThread } = require("node:worker_threads")

if (isMainThread) {
  const session = new Session()
  process.on("message", async (command) => {
    if (command === "start") {
      session.connect()
      await session.post("Profiler.enable")
    }
    process.send(await session.post(`Profiler.${command}`))
    if (command === "stop") session.disconnect()
  })
  process.channel.unref()
}
