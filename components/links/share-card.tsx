import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { CopyButton } from "@/components/ui/copy";
import { QrCode } from "@/components/ui/qr-code";
import { chatLinks } from "@/lib/chat-links";

interface Props {
  url: string;
  /** Goes above the URL in a chat message. */
  text: string;
  posterUrl?: string;
  title?: string;
  /** Of the one person whom it is for. */
  phone?: string | null;
  children?: ReactNode;
}

export function ShareCard({ url, text, posterUrl, title, phone, children }: Props): ReactNode {
  const t = useLanguage();
  const ways = [...chatLinks(text, url, phone), ...(posterUrl ? [[t("Printable poster"), posterUrl]] : [])];
  return (
    <Card title={title ?? t("Share")}>
      <div className="flex flex-wrap items-center gap-4">
        <div className="overflow-hidden rounded-md border">
          <QrCode value={url} label={t("QR code of this link")} size={140} />
        </div>
        <div className="flex min-w-0 flex-1 basis-64 flex-col gap-3">
          <p className="flex items-center gap-1">
            <a href={url} className="link break-all">
              {url}
            </a>
            <CopyButton value={url} label={t("Copy the link")} />
          </p>
          <div className="flex flex-wrap gap-2">
            {ways.map(([label, href]) => (
              <a key={label} href={href} target="_blank" rel="noreferrer" className={buttonClass()}>
                {label}
              </a>
            ))}
          </div>
        </div>
      </div>
      {children}
    </Card>
  );
}
