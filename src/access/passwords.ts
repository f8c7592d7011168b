import Scrypt from "scrypt-kdf"

/**
 * Hashes a password with scrypt. Medusa's own cost, logN 1, is too cheap to resist brute force.
 * Medusa's existing hashes still verify.
 */
export const hashPassword = async (password: string): Promise<string> =>
  (await Scrypt.kdf(password, { logN: 15, r: 8, p: 1 })).toString("base64")

export const matchesHash = (password: string, hash: string): Promise<boolean> =>
  Scrypt.verify(Buffer.from(hash, "base64"), password)
