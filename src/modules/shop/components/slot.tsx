import { createContext, useContext, type ReactElement, type ReactNode } from "react"
import { custom, type SlotProps } from "../customization"
import { useShop } from "../web/shop"

export interface Fillings {
  asked: Map<string, () => ReactNode | Promise<ReactNode>>
  filled: Map<string, ReactNode>
}

export const SlotContext = createContext<Fillings>({ asked: new Map(), filled: new Map() })

/** A place that a project can fill. `id` tells several of one name apart. */
export function Slot<Name extends keyof SlotProps>({
  name,
  id = "",
  ...props
}: { name: Name; id?: string } & SlotProps[Name]): ReactElement {
  const [shop, { asked, filled }] = [useShop(), useContext(SlotContext)]
  const [fill, key] = [custom.slots[name], `${name} ${id}`]
  if (fill) asked.set(key, () => fill(props as never, shop))
  return <>{filled.get(key)}</>
}
