import { LIST_LIMITS } from "@/lib/customer-list";
import type { Settings } from "@/server/platform/config/settings";
import { createVault } from "@/server/platform/crypto/vault";
import { type Check, combine, type Fault } from "./check";
import { database } from "./database";
import { askForEcho, ECHO_PATH, type Echo, echoSchema } from "./echo";
import { askSite, site } from "./site";

/** Sent as a client's own claim. It is reserved for documentation, so no proxy would add it. */
const CLAIMED_ADDRESS = "192.0.2.1";

function headerFaults({ url }: Settings, echo: Echo): Fault[] {
  const { protocol } = new URL(url);
  const faults: Fault[] = [];
  if (echo.forwardedFor === "" || echo.forwardedFor.endsWith(CLAIMED_ADDRESS)) {
    faults.push({
      detail: "The proxy does not add the client to X-Forwarded-For.",
      fix: "Add the client to X-Forwarded-For (nginx: proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for).",
    });
  }
  if (!echo.isPeerTrusted) {
    faults.push({
      detail: `The proxy at ${echo.peer} is not trusted, so all clients share its limits.`,
      fix: `Add ${echo.peer} to BHUKTANI_TRUSTED_PROXIES, and restart Bhuktani.`,
    });
  }
  if (protocol === "https:" && !echo.forwardedProto.startsWith("https")) {
    faults.push({
      detail: "X-Forwarded-Proto does not say https.",
      fix: "Set X-Forwarded-Proto (nginx: proxy_set_header X-Forwarded-Proto $scheme).",
    });
  }
  return faults;
}

export const proxy: Check = {
  name: "proxy",
  needs: [database, site],
  async run({ settings, masterKeys }) {
    const vault = createVault(masterKeys());
    async function ask(kind: "plain" | "padded", body?: Uint8Array<ArrayBuffer>): Promise<Echo | undefined> {
      const headers = { ...askForEcho(vault, kind), "x-forwarded-for": CLAIMED_ADDRESS };
      const answer = askSite(settings, ECHO_PATH, { method: body ? "POST" : "GET", headers, body });
      return echoSchema.safeParse(await answer.then((response) => response.json()).catch(() => null)).data;
    }

    const echo = await ask("plain");
    if (!echo) {
      return {
        detail: `The Bhuktani at ${settings.url} has another master key, or is an older version.`,
        fix: "Run this with that server's settings, or restart the server with these.",
      };
    }
    const { protocol, port } = new URL(settings.url);
    if (protocol === "http:" && Number(port || 80) === settings.port && echo.forwardedFor === CLAIMED_ADDRESS) {
      return { detail: "There is none." };
    }

    const faults = headerFaults(settings, echo);
    if (!(await ask("padded"))) {
      faults.push({
        detail: "An answer with headers as large as a session's cookies does not get through.",
        fix: "Allow 16 kB of headers (nginx: proxy_buffer_size 16k and proxy_buffers 8 16k).",
      });
    }
    if (!(await ask("plain", new Uint8Array(LIST_LIMITS.maxBytes)))) {
      faults.push({
        detail: "An upload as large as a list of customers does not get through.",
        fix: "Allow bodies of 11 MB (nginx: client_max_body_size 11m).",
      });
    }
    return combine(faults, `The one at ${echo.peer} is trusted, and passes on headers, cookies and uploads.`);
  },
};
