/** A simulator's books. Each merchant's are its own. */
export interface Ledger {
  get<T>(key: string): Promise<T | undefined>;
  /** Stores the value unless the key is taken, and says whether it did. */
  add<T>(key: string, value: T): Promise<boolean>;
  put<T>(key: string, value: T): Promise<void>;
}

/** What a simulator is given to run on, inside Bhuktani or on a server of its own. */
export interface SimulatorHost {
  ledger: Ledger;
  now(): Date;
  /** The address that browsers know the simulator by. Requests arrive with their paths below it. */
  baseUrl: string;
}

/** Speaks a provider's wire protocol. It shares no signing or parsing code with the adapter. */
export interface Simulator<C> {
  /** The merchant account that it opens for everyone. */
  account(ledger: Ledger): Promise<C>;
  fetch(request: Request, host: SimulatorHost): Response | Promise<Response>;
}
