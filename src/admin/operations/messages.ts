import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "auditLog.change": "What",
  "auditLog.empty": "No change matches.",
  "auditLog.hint": "Every change that was made through the dashboard or the admin API.",
  "auditLog.firstDay": "From",
  "auditLog.lastDay": "Until",
  "auditLog.person": "A person’s email",
  "auditLog.openRecord": "Open",
  "auditLog.search": "A record's id",
  "auditLog.showEveryStore": "Show every store",
  "auditLog.title": "Audit log",

  "jobs.delete.hint": "The work of this job will never be done.",
  "jobs.description": "See the work that waits or has failed, and retry it",
  "jobs.empty": "All work is done.",
  "jobs.hint":
    "Mail, invoices, imports and other work that is not done yet. A job is stuck if it keeps failing, or has been given up.",
  "jobs.job": "Job",
  "jobs.noneStuck": "No job is stuck.",
  "jobs.retry.hint": "Runs this job again now.",
  "jobs.retry.label": "Retry",
  "jobs.retryAll.hint":
    "Runs every job that has failed again now, also those that have been given up.",
  "jobs.retryAll.label": "Retry all",
  "jobs.state.dead": "Given up",
  "jobs.state.label": "State",
  "jobs.state.retrying": "Being retried",
  "jobs.state.running": "Running",
  "jobs.state.waiting": "Waiting",
  "jobs.stateAndDueTime": "{state}, due {time}",
  "jobs.stuck.hint": "A stuck job keeps failing, or has been given up.",
  "jobs.stuck.link": "See the jobs",
  "jobs.stuck.title":
    "{count, plural, one {{count} background job is stuck} other {{count} background jobs are stuck}}",
  "jobs.title": "Background jobs",
  "jobs.view.all": "All",
  "jobs.view.label": "Show",
  "jobs.view.stuck": "Stuck",
})
