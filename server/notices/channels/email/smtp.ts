import { Socket } from "node:net";
import type { Transporter } from "nodemailer";
import type { MailSettings } from "@/server/platform/config/settings";
import { isLoopbackHost } from "@/server/platform/http/ip";

/** Runs `work` on a connection of its own. The signal ends it, also when a server answers a byte at a time. */
export async function withSmtp<T>(
  { host, port, isImplicitTls, login }: MailSettings,
  signal: AbortSignal,
  work: (transport: Transporter) => Promise<T>,
): Promise<T> {
  // Loaded on first use, so that an installation without mail spends no memory on it.
  const { createTransport } = await import("nodemailer");
  const socket = new Socket();
  const isLocal = isLoopbackHost(host);
  const transport = createTransport({
    host,
    port,
    socket,
    auth: login,
    secure: isImplicitTls,
    requireTLS: !isLocal,
    // A relay on the same machine seldom has a certificate for its loopback name.
    ignoreTLS: isLocal,
    disableFileAccess: true,
    disableUrlAccess: true,
  });
  const cutOff = Promise.withResolvers<never>();
  const end = (): void => {
    cutOff.reject(signal.reason);
    socket.destroy();
  };
  signal.throwIfAborted();
  signal.addEventListener("abort", end);
  try {
    return await Promise.race([work(transport), cutOff.promise]);
  } finally {
    signal.removeEventListener("abort", end);
    transport.close();
  }
}
