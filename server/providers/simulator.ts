/** A simulator's books. Each merchant's are its own. */
export interface SimulatorStore {
  get<T>(key: string): Promise<T | undefined>;
  /** Stores the value unless the key is taken, and says whether it did. */
  add<T>(key: string, value: T): Promise<boolean>;
  put<T>(key: string, value: T): Promise<void>;
  /** The values of all keys that begin so. */
  list<T>(prefix: string): Promise<T[]>;
}

/** What a simulator is given to run on, inside Bhuktani or on a server of its own. */
export interface SimulatorHost {
  store: SimulatorStore;
  now(): Date;
  /** The address that browsers know the simulator by. Requests arrive with their paths below it. */
  baseUrl: string;
  /** Resolves when a request that is meant to time out has hung for long enough. */
  hang(): Promise<void>;
  /** For a provider with return addresses registered in advance: the open account's success address. */
  registeredReturnUrl: string;
}

/**
 * Speaks a provider's wire protocol. It shares no signing or parsing code with the adapter.
 * Its payment page takes a form post of `action`: at least `pay`, `pay_no_return` and `cancel`. A QR provider's is
 * reached at `/scan?code=`, with a code's payload.
 */
export interface Simulator<C> {
  /** The merchant account that it opens for everyone. */
  account(store: SimulatorStore, baseUrl: string): Promise<C>;
  fetch(request: Request, host: SimulatorHost): Response | Promise<Response>;
  /** The money that its own books say it took, as the rows of a file with their headings. */
  statement(host: SimulatorHost): Promise<string[][]>;
  /** Ends the wait of a payment that the `hold` test amount stopped. Says whether there was one. */
  decideHold(
    host: SimulatorHost,
    attempt: { id: string; handle: string | null },
    decision: "release" | "reject",
  ): Promise<boolean>;
  /** Gives money back as the provider's staff or portal would. Says whether this provider can, for this attempt. */
  reverse?(
    host: SimulatorHost,
    attempt: { id: string; handle: string | null },
    extent: "full" | "partial",
  ): Promise<boolean>;
}
