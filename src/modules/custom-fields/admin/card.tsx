import type { WidgetProps } from "@medusajs/admin"
import { Button, Container, Heading, Label, Text } from "@medusajs/ui"
import { useQueryClient } from "@tanstack/react-query"
import { useAdminCustomPost, useAdminCustomQuery } from "medusa-react"
import { type FormEvent, type ReactElement, useState } from "react"
import { messageOf } from "../../../admin/shared/errors"
import { t as common } from "../../../admin/shared/messages"
import type {
  CustomFieldDeclarations,
  CustomFieldOwner,
  CustomFieldValues,
} from "../../../types/custom-fields"
import { displayText, FieldInput, fromText, toText } from "./field-input"
import { t } from "./messages"

interface Props extends WidgetProps {
  owner: CustomFieldOwner
  record: { id: string; custom_fields?: CustomFieldValues }
  canEdit: boolean
}

/** Shows a record's custom fields, and saves those that are changed. */
export function CustomFieldsCard({ owner, record, canEdit, notify }: Props): ReactElement | null {
  const [draft, setDraft] = useState<Record<string, string>>()
  const queryClient = useQueryClient()
  const { data } = useAdminCustomQuery<object, { declarations: CustomFieldDeclarations }>(
    "/custom-fields",
    ["custom-fields"],
  )
  const post = useAdminCustomPost<{ custom_fields: CustomFieldValues }, unknown>(
    `/${owner}s/${record.id}`,
    [],
  )

  const fields = data?.declarations[owner] ?? {}
  if (!Object.keys(fields).length) return null

  const save = async (event: FormEvent): Promise<void> => {
    event.preventDefault()
    try {
      const changed = Object.entries(draft ?? {}).map(([name, text]) => [
        name,
        fromText(fields[name], text),
      ])
      await post.mutateAsync({ custom_fields: Object.fromEntries(changed) })
      await queryClient.invalidateQueries()
      setDraft(undefined)
    } catch (error) {
      notify.error(t("customFields.title"), messageOf(error))
    }
  }

  return (
    <Container className="my-xsmall" data-testid="custom-fields">
      <form onSubmit={save}>
        <div className="mb-base flex items-center justify-between">
          <Heading level="h2">{t("customFields.title")}</Heading>
          <div className="gap-xsmall flex">
            {canEdit && (
              <Button
                type="button"
                variant="secondary"
                onClick={() => setDraft(draft ? undefined : {})}
              >
                {draft ? common("action.cancel") : common("action.edit")}
              </Button>
            )}
            {draft && (
              <Button type="submit" isLoading={post.isLoading}>
                {common("action.save")}
              </Button>
            )}
          </div>
        </div>
        {Object.entries(fields).map(([name, field]) => {
          const id = `custom-field-${name}`
          const text = draft?.[name] ?? toText(field, record.custom_fields?.[name])
          return (
            <div key={name} className="gap-base py-2xsmall grid grid-cols-2 items-center">
              <Label htmlFor={id} className="text-ui-fg-subtle">
                {field.label}
              </Label>
              {draft ? (
                <FieldInput
                  {...{ id, field, text }}
                  onChange={(next) => setDraft({ ...draft, [name]: next })}
                />
              ) : (
                <Text className="whitespace-pre-wrap break-words">
                  {displayText(field, text) || "-"}
                </Text>
              )}
            </div>
          )
        })}
      </form>
    </Container>
  )
}
