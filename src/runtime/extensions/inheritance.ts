export type Class = abstract new (...args: never[]) => unknown

const parentOf = (child: Class): Class => Object.getPrototypeOf(child)

export const descends = (child: Class, ancestor: Class): boolean =>
  child === ancestor || child.prototype instanceof ancestor

/** A class and its ancestors, the class first. */
export const lineageOf = (child: Class): Class[] =>
  child.prototype ? [child, ...lineageOf(parentOf(child))] : []

const SCAFFOLDING = /^(Abstract\w+|\w*Base(Service|Entity)|SoftDeletableEntity)$/

/** Whether both extend the same working class, and not merely a base of all services or entities. */
export function areSiblings(a: Class, b: Class): boolean {
  const common = lineageOf(a).find((ancestor) => descends(b, ancestor))
  return common !== undefined && !SCAFFOLDING.test(common.name)
}

/**
 * Two classes that extend the same one of Medusa's know nothing of each other, and Medusa would keep
 * only the later. This makes `upper` extend `lower` instead, so that its `super` calls reach both.
 */
export function insertAncestor(upper: Class, lower: Class): void {
  const stem = lineageOf(upper).findLast((ancestor) => !descends(lower, ancestor))
  if (!stem || descends(upper, lower)) return
  Object.setPrototypeOf(stem, lower)
  Object.setPrototypeOf(stem.prototype, lower.prototype)
}

/**
 * TypeScript's ES5 output holds on to the parent that it was given, and cannot extend a real class. It
 * alone assigns its prototype's `constructor`, which is then enumerable: a class's and Babel's are not.
 */
const isEs5 = ({ prototype }: Class): boolean => Object.keys(prototype).includes("constructor")

/** Chains two siblings, the later on top if it can be. Returns the one that is on top. */
export function chain<T extends Class>(later: T, earlier: T): T {
  const [upper, lower] =
    isEs5(later) || descends(earlier, later) ? [earlier, later] : [later, earlier]
  insertAncestor(upper, lower)
  return upper
}
