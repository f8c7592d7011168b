import { XMark } from "@medusajs/icons"
import { Drawer, IconButton } from "@medusajs/ui"
import type { PropsWithChildren, ReactElement, ReactNode } from "react"
import { t } from "./messages"

/** The heading, close button and body of a `Drawer`. On a phone, the drawer fills the screen. */
export const DrawerContent = ({
  title,
  hint,
  closeLabel = t("action.close"),
  children,
}: PropsWithChildren<{ title: string; hint: ReactNode; closeLabel?: string }>): ReactElement => (
  <Drawer.Content className="small:right-2 rtl:small:left-2 max-small:inset-y-0 max-small:rounded-none right-0 rtl:!right-auto rtl:left-0 z-50 max-w-[560px]">
    <div className="border-ui-border-base gap-base flex items-start justify-between border-b px-6 py-4">
      <div className="min-w-0 break-words">
        <Drawer.Title>{title}</Drawer.Title>
        <Drawer.Description className="text-ui-fg-subtle">{hint}</Drawer.Description>
      </div>
      <Drawer.Close asChild>
        <IconButton variant="transparent" aria-label={closeLabel} className="shrink-0">
          <XMark />
        </IconButton>
      </Drawer.Close>
    </div>
    <Drawer.Body className="overflow-y-auto">{children}</Drawer.Body>
  </Drawer.Content>
)
