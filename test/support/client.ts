import { ADMIN } from "./process"

/** `get`, `post` and `delete` return the body and expect success. `try` returns any answer. */
export class Client {
  constructor(headers = {}, url = process.env.TEST_URL) {
    this.headers = headers
    this.url = url
  }

  async try(method, path, body, headers = {}) {
    const isRaw = body instanceof FormData || typeof body === "string"
    const response = await fetch(this.url + path, {
      method,
      headers: {
        ...(body !== undefined &&
          !(body instanceof FormData) && { "content-type": "application/json" }),
        ...this.headers,
        ...headers,
      },
      body: isRaw ? body : JSON.stringify(body),
      signal: AbortSignal.timeout(120_000),
    })
    const text = await response.text()
    const isJson = text && response.headers.get("content-type")?.includes("json")
    return {
      status: response.status,
      headers: response.headers,
      text,
      body: isJson ? JSON.parse(text) : text,
    }
  }

  async ok(method, path, body, headers) {
    const answer = await this.try(method, path, body, headers)
    if (answer.status >= 300) throw new Error(`${method} ${path}: ${answer.status} ${answer.text}`)
    return answer.body
  }

  get = (path) => this.ok("GET", path)
  post = (path, body = {}) => this.ok("POST", path, body)
  delete = (path, body) => this.ok("DELETE", path, body)
  status = async (method, path, body) => (await this.try(method, path, body)).status

  /** The status and message of an answer that is expected to be a refusal. */
  async refusal(method, path, body) {
    const answer = await this.try(method, path, body)
    return `${answer.status} ${answer.body.message ?? ""}`.trim()
  }

  async upload(name, content, path = "/admin/uploads") {
    const form = new FormData()
    form.append("files", new Blob([content]), name)
    return (await this.post(path, form)).uploads[0]
  }
}

export const shopper = (url) => new Client({}, url)

export async function signIn({ email, password }, url) {
  const { access_token } = await shopper(url).post("/admin/auth/token", { email, password })
  return new Client({ authorization: `Bearer ${access_token}` }, url)
}

export async function signInWithCookie({ email, password }, url) {
  const { headers } = await shopper(url).try("POST", "/admin/auth", { email, password })
  return new Client({ cookie: headers.get("set-cookie").split(";")[0] }, url)
}

export const superAdmin = (url) => signIn(ADMIN, url)
