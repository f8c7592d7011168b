import type { Context } from "./context"

/** What a mail says. Every part of it is plain text. */
export interface Letter {
  subject: string
  paragraphs: (string | null | undefined)[]
  link?: { label: string; url: string }
}

/** Each address gets a message of its own. */
export type Post = [to: string[], letter: Letter]

/** Works out who is told what about an event. It runs as the system, and is tried again if it throws. */
export type Composer<Data = never> = (data: Data, context: Context) => Promise<Post[]>
