import { defineRefusals } from "../refusals"

export const refusal = defineRefusals({
  picture_too_large: [
    "invalid",
    "files: a picture has more than {megapixels} million pixels",
    {
      sentence:
        "This picture has more than {megapixels} million pixels. Save a smaller copy, and upload that.",
    },
  ],
  picture_unreadable: [
    "invalid",
    "files: a picture is damaged, or in a format that cannot be read. Save it as a JPEG or PNG, and upload that",
    {
      sentence:
        "This file is not a picture, or it is damaged. Open it in a photo app, save it as a JPEG or PNG, and upload that.",
    },
  ],
})
