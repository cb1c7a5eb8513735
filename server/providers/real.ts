import { connectips } from "./connectips/adapter";
import { esewa } from "./esewa/adapter";
import { fonepay } from "./fonepay/adapter";
import { khalti } from "./khalti/adapter";
import type { Provider } from "./provider";

/** The providers that move real money. A new one is a folder and a name here. */
export const REAL_PROVIDERS: Provider[] = [esewa, khalti, connectips, fonepay];
