import { BatchJobService as MedusaBatchJobService } from "@medusajs/medusa"
import type { BatchJob, BatchJobCreateProps } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { scoped, tagged } from "../access/scope"

type ListArguments = Parameters<MedusaBatchJobService["listAndCount"]>

export default class BatchJobService extends MedusaBatchJobService {
  static LIFE_TIME = Lifetime.SCOPED

  override listAndCount(...[selector = {}, config]: ListArguments): Promise<[BatchJob[], number]> {
    return super.listAndCount(scoped(selector), config)
  }

  override create(data: BatchJobCreateProps): Promise<BatchJob> {
    return super.create(tagged(data))
  }
}
