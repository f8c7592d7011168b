/** The request header that asks for content and messages in a language. */
export const LOCALE_HEADER = "x-medusa-locale"
