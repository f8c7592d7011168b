/** Every fixed limit on input. docs/storefronts/limits.md lists them. */
export const LIMITS = {
  pageSize: 1000,
  expandDepth: 6,
  expandPaths: 100,
  bodyBytes: 1024 * 1024,
  bodyDepth: 32,
  bodyValues: 100_000,
  /** The characters in a short text, such as a name, a title, a tag or a line of an address. */
  shortText: 2000,
  /** The characters in any other text, or in the JSON of a free-form field such as `metadata`. */
  longText: 100_000,
  /** The characters that a free-form field may grow to as changes are merged into it. */
  freeFormTotal: 250_000,
  description: 1_000_000,
  /**
   * The bytes in a text that has a B-tree index. PostgreSQL limits an index entry to 2,704 bytes.
   */
  indexedBytes: 2000,
  uploadBytes: 20 * 1024 * 1024,
  /** The messages that one side may send about one order in a day. */
  messagesADay: 50,
  /** The photos that one side may upload about one order. */
  orderPhotos: 100,
  /** How long the link to a photo in a message works. */
  photoLinkSeconds: 60 * 60,
  picturePixels: 120_000_000,
  /** A picture with a side of more pixels than this is scaled down when it is uploaded. */
  pictureSide: 2880,
  uploadFiles: 20,
  importRows: 50_000,
  importColumns: 1000,
  htmlTags: 10_000,
  /** The size of a workbook after unzipping. */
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
  /** The removals that a cart remembers, and the characters that it keeps of each one's name. */
  cartRemovals: 1000,
  removalName: 200,
  /** How long after its last change an account's cart comes back at sign-in. */
  accountCartDays: 30,
  /** The guest orders that one mailed link moves to an account. */
  ordersInClaim: 100,
  /** The products that one customer may save. */
  favourites: 1000,
  /** The stores that one customer may follow. */
  followedStores: 200,
  searchCharacters: 500,
  /** In each of a search's facets. */
  facetValues: 100,
  overviewDays: 366,
  answerBytes: 20 * 1024 * 1024,
  /** Objects and lists in the JSON that is read for one answer. */
  answerObjects: 500_000,
  /**
   * A write reads its records in full, so each of its statements may read this multiple of an
   * answer's limits.
   */
  writeFactor: { shopper: 3, staff: 6 },
  /**
   * What each retry of a page that is too large leaves out: fields over `fieldBytes`, and the lists
   * of a record that has over `listRows` child rows.
   */
  omissions: [
    { fieldBytes: 20_000, listRows: null },
    { fieldBytes: 2000, listRows: 2000 },
    { fieldBytes: 255, listRows: 150 },
  ],
  statementSeconds: 30,
  lockSeconds: 25,
  /**
   * The timeout of an upload, a report or a payout run, as a multiple of REQUEST_TIMEOUT_SECONDS.
   */
  longRequestFactor: 15,
  /** The requests that may wait in one lane. */
  waitingRequests: 200,
  /** The batch jobs that one store may have waiting. */
  waitingJobs: 20,
  /** The longest wait before a failed job of the outbox is retried. */
  jobRetrySeconds: 15 * 60,
  /**
   * How long a job's lease lasts without renewal, and so how soon a dead process's job is due
   * again.
   */
  jobLeaseSeconds: 20,
} as const

/** How many requests of each kind one client address may send in each window. */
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
