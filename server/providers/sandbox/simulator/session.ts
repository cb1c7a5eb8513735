import { HOUR } from "@/lib/dates";
import { MAX_TOTAL } from "@/lib/money";
import { digitsOf, NOT_A_TEST_CARD, NOT_A_TEST_MOBILE, testMobileOf } from "@/lib/schemas/sandbox";
import { SLOW_FOR, scenarioOf, TEST_CARDS, TEST_MOBILES, TEST_OTP, TIMES_OUT_AFTER } from "@/lib/test-values";

interface Standing {
  status: "OPEN" | "CHALLENGE" | "PROCESSING" | "REVIEW" | "CAPTURED" | "PARTLY_RETURNED" | "RETURNED" | "FAILED";
  failure_code?: string;
}

export interface Session {
  id: string;
  amount: number;
  /** What the shopper paid, if not that. */
  took?: number;
  success_url: string;
  failure_url: string;
  standing: Standing;
  /** What it turns into by itself, and when. */
  later?: { at: number; standing: Standing };
  /** When its form was last posted. */
  triedAt?: number;
  /** The `flaky` test amount has had its one 502. */
  hasStumbled?: boolean;
}

/** What the shopper's browser is answered. */
type Exit = "success" | "failure" | "stay" | "bad_gateway" | "timeout";
export type Step = { session: Session; exit: Exit } | { complaint: string };

export const failed = (failure_code: string): Standing => ({ status: "FAILED", failure_code });

export function openSession(fields: Omit<Session, "standing">, now: Date): Session {
  return {
    ...fields,
    standing: { status: "OPEN" },
    later: { at: now.getTime() + HOUR, standing: failed("ABANDONED") },
  };
}

export function standingAt({ standing, later }: Session, now: Date): Standing {
  return later && now.getTime() >= later.at ? later.standing : standing;
}

function end(session: Session, standing: Standing): Step {
  return {
    session: { ...session, standing, later: undefined },
    exit: standing.status === "FAILED" ? "failure" : "success",
  };
}

/** The wallet or the card has agreed, and the amount decides the rest. */
function charge(session: Session, now: Date): Step {
  const processing = (ms: number, standing: Standing): Session => ({
    ...session,
    standing: { status: "PROCESSING" },
    later: { at: now.getTime() + ms, standing },
  });
  switch (scenarioOf(session.amount)) {
    case "insufficient_funds":
      return end(session, failed("INSUFFICIENT_FUNDS"));
    case "timeout":
      return { session: processing(TIMES_OUT_AFTER, failed("CHANNEL_TIMEOUT")), exit: "timeout" };
    case "slow":
      return { session: processing(SLOW_FOR, { status: "CAPTURED" }), exit: "success" };
    case "hold":
      return end(session, { status: "REVIEW" });
    case "flaky":
      if (!session.hasStumbled) return { session: { ...session, hasStumbled: true }, exit: "bad_gateway" };
      return end(session, { status: "CAPTURED" });
    case undefined:
      return end(session, { status: "CAPTURED" });
  }
}

function payByCard(session: Session, typed: string, now: Date): Step {
  const card = TEST_CARDS.find(({ number }) => number === digitsOf(typed));
  if (!card) return { complaint: `That ${NOT_A_TEST_CARD}.` };
  if (card.challenge) return { session: { ...session, standing: { status: "CHALLENGE" } }, exit: "stay" };
  return card.failure ? end(session, failed(card.failure)) : charge(session, now);
}

function payByWallet(session: Session, typed: string, otp: string, now: Date): Step {
  const mobile = testMobileOf(typed);
  if (!mobile) return { complaint: `The number ${NOT_A_TEST_MOBILE}.` };
  const failure = TEST_MOBILES.find(({ numbers }) => numbers.includes(mobile))?.failure;
  if (failure) return end(session, failed(failure));
  return digitsOf(otp) === TEST_OTP ? charge(session, now) : end(session, failed("OTP_INVALID"));
}

/** What a form posted to the session's page does. A card number is compared here, and kept nowhere. */
export function act(opened: Session, form: URLSearchParams, now: Date): Step {
  const took = Number(form.get("amount"));
  const session = Number.isSafeInteger(took) && took > 0 && took <= MAX_TOTAL ? { ...opened, took } : opened;
  const { status } = standingAt(session, now);
  const action = form.get("action");
  if (status !== "OPEN" && status !== "CHALLENGE") return { complaint: "This payment is over." };
  if (action === "cancel") return end(session, failed("CANCELED_BY_SHOPPER"));
  if (status === "CHALLENGE")
    return action === "pass" ? charge(session, now) : end(session, failed("THREE_D_SECURE_FAILED"));
  const [card, msisdn] = [form.get("card"), form.get("msisdn")];
  if (card !== null) return payByCard(session, card, now);
  return msisdn === null ? charge(session, now) : payByWallet(session, msisdn, form.get("otp") ?? "", now);
}
