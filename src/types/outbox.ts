/**
 * A `dead` job is a dead letter: it has been given up, and runs only if a super-admin retries it.
 */
export const JOB_STATES = ["waiting", "running", "retrying", "dead"] as const

export type JobState = (typeof JOB_STATES)[number]

/** A job as the operator sees it: without its payload, which may hold a secret. */
export interface AdminOutboxJob {
  id: string
  type: string
  description: string | null
  state: JobState
  /** Whether the job is dead, or is still failing after more than three attempts. */
  is_stuck: boolean
  attempts: number
  /** The error of the job's last attempt. */
  error: string | null
  created_at: string
  failing_since: string | null
  /** Null for a dead job. */
  due_at: string | null
}
