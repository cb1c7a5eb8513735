import { once } from "node:events";
import type { StandIn } from "@/scripts/harness/stand-ins";
import { kitOf } from "@/scripts/harness/test-kits";
import type { Dice } from "./dice";
import { type Faults, type Moody, moodOf } from "./faults";

const MOODS = ["provider_timeouts", "provider_rubbish", "provider_down"] as const;
export type MoodyProvider = Moody<(typeof MOODS)[number]>;

/** Each is given the true reply, and the one that the call before got. */
const RUBBISH: ((truth: string, previous: string) => Response)[] = [
  () => new Response("<html><h1>We are upgrading. Status: SUCCESS</h1></html>"),
  () => new Response(""),
  () => new Response("null"),
  () => new Response(new Uint8Array([0, 0xff, 0xfe, 0x80, 0])),
  () => new Response("[".repeat(200_000)),
  () => Response.json({ status: "\u0000\ud800", paymentStatus: "\u0000\ud800" }),
  () => Response.json({ status: "COMPLETE", paymentStatus: "success" }),
  () => Response.json({ status: 500, error: "Internal Server Error" }, { status: 500 }),
  () => Response.json({ detail: "Invalid token." }, { status: 401 }),
  () => new Response(null, { status: 302, headers: { Location: "/maintenance" } }),
  (truth) => new Response(truth.slice(0, truth.length / 2)),
  // A cache that mixes up its callers: this is often another attempt's "paid".
  (_, previous) => new Response(previous),
];

/** Resolves when the caller gives up, or dies. */
export async function callerGone({ signal }: Request): Promise<void> {
  if (!signal.aborted) await once(signal, "abort");
}

export function makeMoody(standIn: StandIn, dice: Dice, faults: Faults): MoodyProvider {
  const moody: MoodyProvider = { moods: MOODS, spell: null, isCalm: false };
  const { calls } = kitOf(standIn.provider.name);
  let lastStatus = "";
  standIn.interfere = async (request, answer, hangUp) => {
    const isThis = (path: string): boolean => new URL(request.url).pathname.replace(/\/$/, "").endsWith(path);
    // The pages that shoppers see have no moods.
    if (![...calls.status, ...calls.other].some(isThis)) return answer();
    const mood = moodOf(moody, dice);
    if (mood) faults.add(mood);
    if (mood === "provider_down") {
      if (dice.chance(0.5)) hangUp();
      return new Response("<h1>503 Service Unavailable</h1>", { status: 503 });
    }
    // The provider does the work even where its answer goes astray.
    const gone = callerGone(request);
    const response = await answer();
    const [truth, previous] = [await response.clone().text(), lastStatus];
    if (calls.status.some(isThis)) lastStatus = truth;
    if (mood === "provider_timeouts") await gone;
    return mood === "provider_rubbish" ? dice.pick(RUBBISH)(truth, previous) : response;
  };
  return moody;
}
