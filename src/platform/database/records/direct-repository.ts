import type {
  FindManyOptions,
  FindOneOptions,
  FindOptionsWhere,
  ObjectLiteral,
  Repository,
  SaveOptions,
} from "typeorm"
import { directRead } from "./read"
import { saveDirectly } from "./write"

type Records = Repository<ObjectLiteral>

/**
 * Returns the same records as `repository.find`, but skips TypeORM's query builder if the options
 * are simple.
 */
export async function findRecords<T extends ObjectLiteral>(
  { manager, metadata }: Repository<T>,
  options: FindManyOptions<T> = {},
): Promise<T[]> {
  const records = await directRead(manager, metadata, options)?.records()
  return (records as T[] | undefined) ?? manager.find<T>(metadata.target, options)
}

const DIRECT_METHODS = {
  find(this: Records, options?: FindManyOptions): Promise<ObjectLiteral[]> {
    return findRecords(this, options)
  },

  findBy(this: Records, where: FindOptionsWhere<ObjectLiteral>): Promise<ObjectLiteral[]> {
    return findRecords(this, { where })
  },

  async findOne(this: Records, options: FindOneOptions): Promise<ObjectLiteral | null> {
    const { manager, metadata } = this
    const read = options?.where && directRead(manager, metadata, { ...options, take: 1 })
    return read ? ((await read.records())[0] ?? null) : manager.findOne(metadata.target, options)
  },

  count(this: Records, options: FindManyOptions = {}): Promise<number> {
    const { manager, metadata } = this
    return (
      directRead(manager, metadata, options)?.count() ?? manager.count(metadata.target, options)
    )
  },

  async save(this: Records, given: ObjectLiteral, options?: SaveOptions): Promise<ObjectLiteral> {
    const { manager, metadata } = this
    const isSaved = !options && (await saveDirectly(manager, metadata, [given].flat()))
    return isSaved ? given : manager.save(metadata.target, given, options)
  },
}

/**
 * Extends a repository that a cart change or a checkout calls many times. Simple reads and saves
 * take one statement each, and everything else falls back to TypeORM. docs/hosting/speed.md has the
 * measured gain.
 */
export const withDirectStatements = <T extends Repository<ObjectLiteral>>(repository: T): T =>
  repository.extend(DIRECT_METHODS)
