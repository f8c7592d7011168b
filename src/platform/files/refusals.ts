import { defineRefusals } from "../refusals"

export const refusal = defineRefusals({
  picture_too_large: ["invalid", "files: a picture has more than {megapixels} million pixels"],
  picture_unreadable: [
    "invalid",
    "files: a picture is damaged, or in a format that cannot be read",
  ],
})
