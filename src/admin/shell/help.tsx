import { Button, Drawer } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useMarketplace } from "../shared/marketplace"

export function Help({ onClose }: { onClose(): void }): ReactElement {
  const { name, support_email } = useMarketplace() ?? {}
  return (
    <Drawer open onOpenChange={onClose}>
      <Drawer.Content className="right-0 z-50 max-w-[400px]">
        <Drawer.Body className="gap-base flex flex-col">
          <Drawer.Title>Help with {name}</Drawer.Title>
          <Drawer.Description className="break-words">
            {support_email ? (
              <>
                Write to{" "}
                <a href={`mailto:${support_email}`} className="underline">
                  {support_email}
                </a>
                .
              </>
            ) : (
              "There is no support address yet. A super-admin sets it under Settings > Brand and legal pages."
            )}
          </Drawer.Description>
          <Drawer.Close asChild>
            <Button variant="secondary">Close</Button>
          </Drawer.Close>
        </Drawer.Body>
      </Drawer.Content>
    </Drawer>
  )
}
