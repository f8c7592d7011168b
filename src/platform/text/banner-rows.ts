/** Formats one aligned row of the banner that `markethall start` prints. */
export const bannerRow = (label: string, text: string): string => `  ${label.padEnd(22)}${text}`

export const loginRow = (label: string, login: { email: string; password: string }): string =>
  bannerRow(label, `${login.email.padEnd(23)} ${login.password}`)
