/** Every fixed limit on input. docs/storefronts/limits.md states them. */
export const LIMITS = {
  pageSize: 1000,
  expandDepth: 6,
  expandPaths: 100,
  bodyBytes: 1024 * 1024,
  bodyDepth: 32,
  bodyValues: 100_000,
  /** In characters: a name, a title, a tag, a line of an address. */
  shortText: 2000,
  /** Any other text, and a free-form field such as `metadata` as JSON. */
  longText: 100_000,
  /** What a free-form field may grow to, one change after another. */
  freeFormTotal: 250_000,
  description: 1_000_000,
  /** Of text that has a B-tree index, whose entries PostgreSQL holds to 2,704 bytes. */
  indexedBytes: 2000,
  uploadBytes: 20 * 1024 * 1024,
  /** From one side, about one order. */
  messagesADay: 50,
  picturePixels: 120_000_000,
  /** A picture with a longer side is made smaller when it is uploaded. */
  pictureSide: 2880,
  uploadFiles: 20,
  importRows: 50_000,
  importColumns: 1000,
  htmlTags: 10_000,
  /** Unpacked. */
  workbookBytes: 200 * 1024 * 1024,
  workbookCells: 5_000_000,
  workbookMemoryMb: 512,
  workbookSeconds: 45,
  /** The range of PostgreSQL's `integer`, in which Medusa keeps amounts and quantities. */
  integer: 2 ** 31 - 1,
  minPasswordLength: 8,
  minApiTokenLength: 24,
  downloadLinkSeconds: 5 * 60,
  /** How long the answer to a write with an `Idempotency-Key` is kept. */
  idempotencyHours: 24,
  storeViewMinutes: 30,
  payoutAccountWaitDays: 3,
  mailDays: 5,
  giftCardsInOrder: 1000,
  searchCharacters: 500,
  /** In each of a search's facets. */
  facetValues: 100,
  overviewDays: 366,
  answerBytes: 20 * 1024 * 1024,
  /** Objects and lists in the JSON that is read for one answer. */
  answerObjects: 500_000,
  /** A write reads its records whole, so each of its statements may take this many times an answer's limits. */
  writeFactor: { shopper: 3, staff: 6 },
  /** What each further attempt at a page that is too large leaves out. */
  omissions: [
    { fieldBytes: 20_000, listRows: null },
    { fieldBytes: 2000, listRows: 2000 },
    { fieldBytes: 255, listRows: 150 },
  ],
  statementSeconds: 30,
  lockSeconds: 25,
  /** An upload, a report or a payout run has this many times REQUEST_TIMEOUT_SECONDS. */
  longRequestFactor: 15,
  /** In one lane. */
  waitingRequests: 200,
  /** Of one store. */
  waitingJobs: 20,
  /** The longest wait before a failed job of the outbox is retried. */
  jobRetrySeconds: 15 * 60,
  /** How soon the job of a process that has died is due again. */
  jobLeaseSeconds: 20,
} as const

/** Requests from one client address in each window. */
export const RATE_LIMITS = {
  windowMinutes: 15,
  failedSignInsPerAccount: 10,
  failedSignInsPerAddress: 50,
  storeSignUps: 10,
  customerSignUps: 30,
  resetRequests: 10,
  failedTokens: 10,
  orderLookups: 30,
  orderClaims: 10,
} as const
