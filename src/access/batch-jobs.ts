/** Who may start each type of batch job. What is not here is for super-admins. */
export const BATCH_JOBS: Record<string, "staff" | "super-admin"> = {}
