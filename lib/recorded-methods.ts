/** Ways of paying that no provider sees, and that a person records. Each stands as the `provider` of its entry. */
export const RECORDED_METHODS = ["cash", "bank", "cheque"] as const;
export type RecordedMethod = (typeof RECORDED_METHODS)[number];

export const METHOD_LABELS = { cash: "Cash", bank: "Bank deposit", cheque: "Cheque" } as const;

/** The reason on the refund that an undo makes. */
export const UNDO_REASON = "Recorded by mistake";

export function isRecorded(provider: string | null): provider is RecordedMethod {
  return RECORDED_METHODS.some((method) => method === provider);
}
