import { EntityManager, type FindManyOptions, type ObjectLiteral } from "typeorm"
import { type DirectRead, directRead } from "../../platform/database/records/read"
import { updateDirectly } from "../../platform/database/records/update"
import { saveDirectly } from "../../platform/database/records/write"

type Method = (this: EntityManager, target: string, given?: FindManyOptions) => Promise<unknown>

const all = (read: DirectRead): Promise<ObjectLiteral[]> => read.records()
const first = async (read: DirectRead): Promise<ObjectLiteral | null> =>
  (await read.records())[0] ?? null
const any = async (read: DirectRead): Promise<boolean> => (await read.records()).length > 0

async function counted(
  read: DirectRead,
  { take, skip }: FindManyOptions,
): Promise<[ObjectLiteral[], number]> {
  const records = await read.records()
  return [records, skip || records.length === take ? await read.count() : records.length]
}

const asGiven = (options: FindManyOptions = {}): FindManyOptions => options

/** For each method: the options that its argument stands for, and what it makes of the read. */
const METHODS: Record<
  string,
  [
    (given?: never) => FindManyOptions | undefined,
    (read: DirectRead, options: FindManyOptions) => Promise<unknown>,
  ]
> = {
  find: [asGiven, all],
  findBy: [(where) => ({ where }), all],
  findAndCount: [asGiven, counted],
  findOne: [(options?: FindManyOptions) => options?.where && { ...options, take: 1 }, first],
  findOneBy: [(where) => where && { where, take: 1 }, first],
  count: [asGiven, (read) => read.count()],
  countBy: [(where) => ({ where }), (read) => read.count()],
  existsBy: [(where) => ({ where, select: ["id"], take: 1 }), any],
}

/** Most of a request's time would go into TypeORM's query builder. What `directRead` cannot do still does. */
export function readDirectly(): void {
  const methods = EntityManager.prototype as unknown as Record<string, Method>
  for (const [name, [optionsOf, finish]] of Object.entries(METHODS)) {
    const original = methods[name]
    methods[name] = function (target, given) {
      const options = optionsOf(given as never)
      const read =
        options &&
        this.connection.hasMetadata(target) &&
        directRead(this, this.connection.getMetadata(target), options)
      return read ? finish(read, options) : original.call(this, target, given)
    }
  }
}

export function writeDirectly(): void {
  const save = EntityManager.prototype.save as (...args: unknown[]) => Promise<unknown>
  EntityManager.prototype.save = async function (this: EntityManager, ...args: unknown[]) {
    const [target, given, options] = args
    const records = [given].flat() as ObjectLiteral[]
    const entity =
      !options &&
      typeof target !== "object" &&
      this.connection.hasMetadata(target as string) &&
      this.connection.getMetadata(target as string)
    return entity && (await saveDirectly(this, entity, records)) ? given : save.apply(this, args)
  } as EntityManager["save"]

  const { update } = EntityManager.prototype
  EntityManager.prototype.update = function (target, criteria, changes) {
    const entity = this.connection.hasMetadata(target) && this.connection.getMetadata(target)
    return (
      (entity && updateDirectly(this, entity, criteria, changes)) ||
      update.call(this, target, criteria, changes)
    )
  }
}
