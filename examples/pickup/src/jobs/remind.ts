import type { ScheduledJobArgs, ScheduledJobConfig } from "@medusajs/medusa"
import type BookingService from "../services/booking"

export default function remind({ container }: ScheduledJobArgs): Promise<void> {
  return container.resolve<BookingService>("bookingService").remind()
}

export const config: ScheduledJobConfig = { name: "pickup-reminders", schedule: "* * * * *" }
