import type { Image } from "@medusajs/medusa"
import { ImageRepository as MedusaImageRepository } from "@medusajs/medusa/dist/repositories/image"
import { In } from "typeorm"
import { declareListOrder } from "../platform/database/records/relations"

declareListOrder("image", ["created_at", "id"])

export default MedusaImageRepository.extend({
  /**
   * A product's images are read oldest first, because the join table has no rank. To keep the given
   * order, a stored image is reused only if it is newer than the image before it.
   */
  async upsertImages(urls: string[]): Promise<Image[]> {
    const stored = await this.find({ where: { url: In(urls) }, order: { created_at: "ASC" } })
    const images: Image[] = []
    for (const url of new Set(urls)) {
      const after = Number(images.at(-1)?.created_at ?? 0)
      const reusable = stored.find((each) => each.url === url && Number(each.created_at) > after)
      const created_at = new Date(Math.max(Date.now(), after + 1))
      images.push(reusable ?? (await this.save(this.create({ url, created_at }))))
    }
    return images
  },
})
