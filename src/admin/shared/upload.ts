import { useMedusa } from "medusa-react"

/** Returns a function that uploads a file input's picture and gives its URL, or undefined for an empty input. */
export function usePictureUpload(): (
  file: FormDataEntryValue | null,
) => Promise<string | undefined> {
  const { client } = useMedusa()
  return async (file) => {
    if (!(file instanceof File) || !file.name) return undefined
    // A browser guesses the type from the name. The server checks the content of any file that is sent as a picture.
    const { name, lastModified } = file
    const picture = new File([file], name, { type: "image/unknown", lastModified })
    return (await client.admin.uploads.create(picture)).uploads[0].url
  }
}
