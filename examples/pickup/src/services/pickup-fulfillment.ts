import { AbstractFulfillmentService } from "@medusajs/medusa"
import { notAllowed } from "markethall"

type Data = Record<string, unknown>

const nothing = async (): Promise<Data> => ({})

/** Makes "Pickup" a method that a store's shipping option can have. There is no carrier to tell. */
export default class PickupFulfillmentService extends AbstractFulfillmentService {
  static override identifier = "pickup"

  constructor(container: Data) {
    super(container)
  }

  getFulfillmentOptions = async (): Promise<Data[]> => [{ id: "pickup", name: "Pickup" }]
  validateOption = async (): Promise<boolean> => true
  validateFulfillmentData = async (_option: Data, data: Data): Promise<Data> => data
  canCalculate = async (): Promise<boolean> => false
  calculatePrice = (): Promise<number> => Promise.reject(notAllowed("Pickup has a flat price"))
  createReturn = (): Promise<Data> => Promise.reject(notAllowed("Pickup takes no returns"))

  createFulfillment = nothing
  cancelFulfillment = nothing
  getFulfillmentDocuments = nothing
  getReturnDocuments = nothing
  getShipmentDocuments = nothing
  retrieveDocuments = nothing
}
