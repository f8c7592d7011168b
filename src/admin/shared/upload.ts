import { useMedusa } from "medusa-react"
import { t } from "./messages"

/** Returns a function that uploads a file input's picture and gives its URL, or undefined for an empty input. */
export function usePictureUpload(): (
  file: FormDataEntryValue | null,
) => Promise<string | undefined> {
  const { client } = useMedusa()
  return async (file) => {
    if (!(file instanceof File) || !file.name) return undefined
    // Some browsers give a HEIC file no type. The server checks the content.
    if (!file.type.startsWith("image/") && !/\.hei[cf]$/i.test(file.name))
      throw new Error(t("upload.notAPicture", { file: file.name }))
    return (await client.admin.uploads.create(file)).uploads[0].url
  }
}
