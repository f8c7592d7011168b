import type { MedusaRequest } from "@medusajs/medusa"
import type PickupService from "../services/pickup"

export const pickups = (req: MedusaRequest): PickupService => req.scope.resolve("pickupService")
