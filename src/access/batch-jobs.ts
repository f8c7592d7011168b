/** Who may start each type of batch job. A type that is not listed is for super-admins only. */
export const BATCH_JOBS: Record<string, "staff" | "super-admin"> = {}
