import { Button, Drawer } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useMarketplace } from "../shared/marketplace"
import { t as common } from "../shared/messages"
import { t } from "./messages"

export function Help({ onClose }: { onClose(): void }): ReactElement {
  const { name, support_email } = useMarketplace() ?? {}
  return (
    <Drawer open onOpenChange={onClose}>
      <Drawer.Content className="right-0 rtl:right-auto rtl:left-0 z-50 max-w-[400px]">
        <Drawer.Body className="gap-base flex flex-col">
          <Drawer.Title>{t("help.title", { name })}</Drawer.Title>
          <Drawer.Description className="break-words">
            {support_email
              ? t.parts("help.writeTo", {
                  email: (
                    <a key="email" href={`mailto:${support_email}`} className="underline">
                      {support_email}
                    </a>
                  ),
                })
              : t("help.noAddress")}
          </Drawer.Description>
          <Drawer.Close asChild>
            <Button variant="secondary">{common("action.close")}</Button>
          </Drawer.Close>
        </Drawer.Body>
      </Drawer.Content>
    </Drawer>
  )
}
