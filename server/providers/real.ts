import { connectips } from "./connectips/adapter";
import { esewa } from "./esewa/adapter";
import { fonepay } from "./fonepay/adapter";
import { fonepayQr } from "./fonepay-qr/adapter";
import { fonepayQrV2 } from "./fonepay-qr-v2/adapter";
import { hbl } from "./hbl/adapter";
import { khalti } from "./khalti/adapter";
import { nepalpay } from "./nepalpay/adapter";
import type { Provider } from "./provider";

/** The providers that move real money. A new one is a folder and a name here. */
export const REAL_PROVIDERS: Provider[] = [esewa, khalti, connectips, fonepay, fonepayQrV2, fonepayQr, nepalpay, hbl];
