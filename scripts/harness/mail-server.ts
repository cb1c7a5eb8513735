// A real SMTP server on loopback, with a login.
import { EventEmitter, once } from "node:events";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import PostalMime, { type Email } from "postal-mime";
import { SMTPServer } from "smtp-server";
import type { Environment } from "./project";

interface Mail extends Email {
  /** Where the envelope sent it, whatever its headers say. */
  envelopeTo: string[];
}

type Stage = "login" | "sender" | "recipient" | "data" | "receipt";

export interface MailServer {
  env: Environment;
  mails: Mail[];
  /** Asked at each stage, the last of which comes after the mail is kept. It answers a code to refuse with, or never. */
  interfere: ((stage: Stage) => Promise<number | undefined> | number | undefined) | null;
  /** Resolves once a mail matches, also one that came earlier. */
  waitFor(matches: (mail: Mail) => boolean): Promise<Mail>;
}

const LOGIN = { username: "pay@example.com", password: "p@ss/word" };

export async function startMailServer(resources: AsyncDisposableStack): Promise<MailServer> {
  const arrivals = new EventEmitter();
  const mails: Mail[] = [];
  async function pass(stage: Stage): Promise<void> {
    const responseCode = await stand.interfere?.(stage);
    if (responseCode) throw Object.assign(new Error(`Refused at ${stage}`), { responseCode });
  }
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    onAuth({ username, password }, _, done) {
      if (username !== LOGIN.username || password !== LOGIN.password) return done(new Error("Wrong login"));
      pass("login").then(() => done(null, { user: username }), done);
    },
    onMailFrom: (_address, _session, done) => void pass("sender").then(() => done(), done),
    onRcptTo: (_address, _session, done) => void pass("recipient").then(() => done(), done),
    onData(stream, { envelope }, done) {
      const take = async (): Promise<void> => {
        const mail = await PostalMime.parse(await buffer(stream));
        await pass("data");
        mails.push({ ...mail, envelopeTo: envelope.rcptTo.map(({ address }) => address) });
        arrivals.emit("mail");
        await pass("receipt");
      };
      take().then(() => done(), done);
    },
  });
  // A sender that is killed leaves a broken connection.
  server.on("error", () => {});
  await once(server.listen(0, "127.0.0.1"), "listening");
  resources.defer(() => new Promise<void>((resolve) => server.close(resolve)));

  const login = [LOGIN.username, LOGIN.password].map(encodeURIComponent).join(":");
  const stand: MailServer = {
    env: {
      BHUKTANI_SMTP_URL: `smtp://${login}@127.0.0.1:${(server.server.address() as AddressInfo).port}`,
      BHUKTANI_MAIL_FROM: "Himal Pay <pay@example.com>",
    },
    mails,
    interfere: null,
    async waitFor(matches) {
      for (;;) {
        const found = mails.find(matches);
        if (found) return found;
        await once(arrivals, "mail");
      }
    },
  };
  return stand;
}
