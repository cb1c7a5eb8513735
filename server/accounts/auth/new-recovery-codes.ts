import { MINUTE } from "@/lib/dates";
import { sealedCookie } from "./sealed-cookie";

/** Only their hashes are stored, so they wait here, by session, until they are saved. A reload then loses nothing. */
export const newRecoveryCodes = sealedCookie("bhuktani-recovery-codes", 10 * MINUTE);
