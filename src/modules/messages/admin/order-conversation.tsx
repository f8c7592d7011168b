import { useMedusa } from "medusa-react"
import type { ReactElement } from "react"
import { useGet } from "../../../admin/shared/api"
import { FieldErrors } from "../../../admin/shared/field-errors"
import { Field, TextField } from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { Card, Loaded } from "../../../admin/shared/layout"
import { Timeline } from "../../../admin/shared/timeline"
import { MAX_PHOTOS, type PublicMessage } from "../../../types/messages"
import { t } from "./messages"

const Message = ({ text, photos }: PublicMessage): ReactElement => (
  <>
    <div dir="auto">{text}</div>
    <div className="mt-2 flex flex-wrap gap-2 empty:hidden">
      {photos.map(({ url }, index) => (
        <a key={index} href={url}>
          <img
            src={url}
            alt={t("messages.photo", { number: index + 1 })}
            className="h-40 max-w-full rounded object-contain"
          />
        </a>
      ))}
    </div>
  </>
)

function Write({ orderId }: { orderId: string }): ReactElement {
  const { client } = useMedusa().client

  async function upload(form: FormData): Promise<string[]> {
    const files = form.getAll("photos").filter((file) => file instanceof File && file.name)
    if (!files.length) return []
    if (files.length > MAX_PHOTOS)
      throw new FieldErrors({ photos: t("messages.write.photosHint", { limit: MAX_PHOTOS }) })
    const body = new FormData()
    for (const file of files) body.append("files", file)
    const { uploads }: { uploads: { key: string }[] } = await client.request(
      "POST",
      `/admin/orders/${orderId}/photos`,
      body,
    )
    return uploads.map(({ key }) => key)
  }

  return (
    <Action
      label={t("messages.write.label")}
      hint={t("messages.write.hint")}
      submit={t("messages.write.submit")}
      fieldByReason={{ photo_not_a_photo: "photos", picture_unreadable: "photos" }}
      onSubmit={async ({ text }, api, form) =>
        api.post(`/orders/${orderId}/messages`, { text, photos: await upload(form) })
      }
    >
      <TextField label={t("messages.write.text")} name="text" required maxLength={5000} />
      <Field
        label={t("messages.write.photos")}
        hint={t("messages.write.photosHint", { limit: MAX_PHOTOS })}
        name="photos"
        type="file"
        accept="image/*"
        multiple
      />
    </Action>
  )
}

/** The messages about one store order, with a button to write one. */
export function OrderConversation({ orderId }: { orderId: string }): ReactElement {
  const query = useGet<{ messages: PublicMessage[] }>(`/orders/${orderId}/messages`)
  return (
    <Card title={t("messages.title")} actions={<Write orderId={orderId} />}>
      <Loaded query={query}>
        {({ messages }) => (
          <Timeline
            empty={t("messages.empty")}
            entries={messages.map((message) => ({
              id: message.id,
              created_at: message.created_at,
              title: t(`messages.author.${message.author}`),
              text: <Message {...message} />,
            }))}
          />
        )}
      </Loaded>
    </Card>
  )
}
