import { type Content, clip, lineOf, oneLine } from "@/lib/messages/content";
import type { Channel, Failure } from "@/server/notices/channels/channel";
import { emailHtml } from "./html";
import { withSmtp } from "./smtp";

interface SmtpError extends Error {
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
}

const LOGIN_REQUIRED = 530;

function write({ business, subject, blocks, action, footer, stop }: Content): string {
  const lines = blocks.map((block) => {
    if ("heading" in block) return `\n${lineOf(block)}`;
    return "url" in block && block.url ? `${lineOf(block)}\n  ${block.url}` : lineOf(block);
  });
  const closing = [footer && oneLine(footer), stop && `${stop.label}: ${stop.url}`].filter(Boolean).join("\n");
  const parts = [
    `${oneLine(business)}\n${oneLine(subject)}`,
    lines.join("\n").trim(),
    `${action.label}: ${action.url}`,
    closing,
  ];
  return parts.filter(Boolean).join("\n\n");
}

/** Merchants read these, so none names the operator's server. */
function failureOf({ name, code, command, response, responseCode = 0 }: SmtpError): Failure {
  if (code === "ETLS" && responseCode >= 500) return { type: "refused", detail: "The mail server offers no TLS." };
  if (!response || responseCode < 400) {
    const detail =
      name === "TimeoutError" ? "The mail server took too long." : "The connection to the mail server failed.";
    return { type: "unknown", detail };
  }
  if (responseCode < 500) return { type: "unsent", detail: response };
  const isAboutMessage = (command === "RCPT TO" || command === "DATA") && responseCode !== LOGIN_REQUIRED;
  return isAboutMessage
    ? { type: "rejected", detail: response }
    : { type: "refused", detail: `The mail server refused this gateway (${responseCode}). Tell whoever runs it.` };
}

export const email: Channel = {
  name: "email",
  kind: "email",
  // A second copy has the same Message-ID, and most mail programs show one.
  mayRepeat: true,
  write,

  async send({ id, to, content }, { app, signal }) {
    const { mail } = app.settings.channels;
    if (!mail) return { type: "unsent", detail: "This process has no mail server." };
    const { business, subject, replyTo, stop } = content;
    const message = {
      // The operator's name stays beside the business's, which anyone who signs up can choose.
      from: { name: `${oneLine(business)} via ${mail.from.name}`, address: mail.from.address },
      to: { name: "", address: to },
      replyTo: replyTo && { name: "", address: replyTo },
      subject: clip(oneLine(subject), 250),
      messageId: `<${id}@${mail.from.address.split("@").at(-1)}>`,
      text: write(content),
      html: emailHtml(content),
      headers: {
        "Auto-Submitted": "auto-generated",
        ...(stop && { "List-Unsubscribe": `<${stop.url}>`, "List-Unsubscribe-Post": "List-Unsubscribe=One-Click" }),
      },
    };
    return withSmtp(mail, signal, (transport) => transport.sendMail(message)).then(
      () => ({ type: "accepted" }),
      (error: SmtpError) => {
        app.log.warn({ code: error.code ?? error.name, smtp_status: error.responseCode }, "mail was not sent");
        return failureOf(error);
      },
    );
  },
};
