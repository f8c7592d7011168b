import { Session } from "../../src/platform/database/session"
import { statementOf } from "../../src/platform/database/batch"
import { connect } from "../../src/platform/database/connect"

let client, session

beforeEach(async () => {
  client = await connect(process.env.TEST_DATABASE_URL)
  session = new Session(client, client.query.bind(client))
  await client.query("CREATE TEMPORARY TABLE note (n int PRIMARY KEY)")
})
afterEach(() => client.end())

const ADD = "INSERT INTO note VALUES ($1)"
const notes = async () =>
  (await client.query("SELECT n FROM note ORDER BY n")).rows.map(({ n }) => n)

test("writes that are sent later come before the next statement, and with the commit", async () => {
  session.start()
  session.sendLater(ADD, [1])
  expect(await notes()).toEqual([])
  expect(await session.send("SELECT n, now() AS at FROM note")).toEqual({
    command: "SELECT",
    rowCount: 1,
    rows: [{ n: 1, at: expect.any(Date) }],
  })
  session.sendLater(ADD, [2])
  await session.end("COMMIT")
  expect(await notes()).toEqual([1, 2])
})

test("a rollback drops what was not sent yet, and one to a savepoint keeps what came before", async () => {
  session.start()
  session.sendLater(ADD, [1])
  await session.end("ROLLBACK")
  session.start()
  session.sendLater(ADD, [2])
  await session.send("SAVEPOINT here")
  session.sendLater(ADD, [3])
  await session.end("ROLLBACK TO SAVEPOINT here")
  await session.end("COMMIT")
  expect(await notes()).toEqual([2])
})

test("a write that fails later fails the commit, also when its error has been swallowed", async () => {
  session.start()
  session.sendLater(ADD, [1])
  session.sendLater(ADD, [1])
  await session.send("SELECT 1").catch(() => undefined)
  await expect(session.end("COMMIT")).rejects.toMatchObject({ code: "23505" })
  await session.end("ROLLBACK")
  expect(await notes()).toEqual([])
})

test("a statement does not run when the settings before it are refused", async () => {
  session.precede(statementOf("SELECT set_config('role', $1, false)", ["nobody at all"]))
  await expect(session.send(ADD, [1])).rejects.toThrow("nobody at all")
  expect(await notes()).toEqual([])
})

test("a kept statement whose first run has failed runs again, and then without being described", async () => {
  const [text, kept] = ["SELECT 6 / $1::int AS share", { name: "share" }]
  await expect(session.send(text, [0], kept)).rejects.toMatchObject({ code: "22012" })
  expect((await session.send(text, [2], kept)).rows).toEqual([{ share: 3 }])
  expect((await session.send(text, [3], kept)).rows).toEqual([{ share: 2 }])
})
