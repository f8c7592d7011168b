import { createContext, useContext, type ReactElement, type ReactNode } from "react"
import { custom, type SlotProps } from "../customization"
import { useShop } from "../web/shop"

/**
 * Collects the slots that a first render asks for, and holds their content for the second render.
 */
export interface SlotContents {
  asked: Map<string, () => ReactNode | Promise<ReactNode>>
  filled: Map<string, ReactNode>
}

export const SlotContext = createContext<SlotContents>({ asked: new Map(), filled: new Map() })

/** A place in a page that a project can fill. `id` distinguishes several slots of the same name. */
export function Slot<Name extends keyof SlotProps>({
  name,
  id = "",
  ...props
}: { name: Name; id?: string } & SlotProps[Name]): ReactElement {
  const shop = useShop()
  const { asked, filled } = useContext(SlotContext)
  const fill = custom.slots[name]
  const key = `${name} ${id}`
  if (fill) asked.set(key, () => fill(props as never, shop))
  return <>{filled.get(key)}</>
}
