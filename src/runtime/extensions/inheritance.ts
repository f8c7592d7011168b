export type Class = abstract new (...args: never[]) => unknown

const parentOf = (child: Class): Class => Object.getPrototypeOf(child)

export const descends = (child: Class, ancestor: Class): boolean =>
  child === ancestor || child.prototype instanceof ancestor

/** Returns a class and its ancestors, the class first. */
export const lineageOf = (child: Class): Class[] =>
  child.prototype ? [child, ...lineageOf(parentOf(child))] : []

const BASE_CLASS_NAME = /^(Abstract\w+|\w*Base(Service|Entity)|SoftDeletableEntity)$/

/**
 * Whether two classes extend the same concrete class, and not merely a base class of all services
 * or entities.
 */
export function areSiblings(a: Class, b: Class): boolean {
  const common = lineageOf(a).find((ancestor) => descends(b, ancestor))
  return common !== undefined && !BASE_CLASS_NAME.test(common.name)
}

/**
 * Makes `upper` extend `lower`, so that the `super` calls of `upper` reach both classes. Two
 * classes that extend the same Medusa class know nothing of each other, and Medusa would keep only
 * the later one.
 */
export function insertAncestor(upper: Class, lower: Class): void {
  const stem = lineageOf(upper).findLast((ancestor) => !descends(lower, ancestor))
  if (!stem || descends(upper, lower)) return
  Object.setPrototypeOf(stem, lower)
  Object.setPrototypeOf(stem.prototype, lower.prototype)
}

/**
 * Detects a class that TypeScript compiled to ES5, which keeps a reference to its original parent
 * and cannot extend a native class. Only that output assigns `prototype.constructor`, which makes
 * the property enumerable. Native classes and Babel's output do not.
 */
const isEs5 = ({ prototype }: Class): boolean => Object.keys(prototype).includes("constructor")

/**
 * Makes one of two sibling classes extend the other, the later extending the earlier if possible.
 * Returns the subclass.
 */
export function chain<T extends Class>(later: T, earlier: T): T {
  const [upper, lower] =
    isEs5(later) || descends(earlier, later) ? [earlier, later] : [later, earlier]
  insertAncestor(upper, lower)
  return upper
}
