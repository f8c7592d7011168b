import Scrypt from "scrypt-kdf"

/** Medusa's own cost, logN 1, takes next to no time to try. Its hashes still verify. */
export const hashPassword = async (password: string): Promise<string> =>
  (await Scrypt.kdf(password, { logN: 15, r: 8, p: 1 })).toString("base64")
