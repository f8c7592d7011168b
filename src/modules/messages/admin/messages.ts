import { defineMessages } from "../../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "messages.author.marketplace": "Marketplace",
  "messages.author.shopper": "Shopper",
  "messages.author.store": "Store",
  "messages.empty": "No messages.",
  "messages.excerpt": "{author}: {text}",
  "messages.latest": "Latest message",
  "messages.noConversations":
    "No messages. A shopper writes from their order's page, and you from yours.",
  "messages.photo": "Photo {number}",
  "messages.title": "Messages",
  "messages.unanswered": "Messages to answer",
  "messages.write.hint": "The shopper, the store and the marketplace can all read it.",
  "messages.write.label": "Write a message",
  "messages.write.photos": "Photos",
  "messages.write.photosHint": "A message can have up to {limit} photos.",
  "messages.write.submit": "Send",
  "messages.write.text": "Message",
})
