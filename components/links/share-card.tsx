import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { CopyButton } from "@/components/ui/copy";
import { QrCode } from "@/components/ui/qr-code";
import type { PaymentLink } from "@/lib/schemas/link";

export function ShareCard({ link: { name, url } }: { link: PaymentLink }): ReactNode {
  const message = encodeURIComponent(`${name}\n${url}`);
  const ways = {
    WhatsApp: `https://wa.me/?text=${message}`,
    Viber: `viber://forward?text=${message}`,
    "Printable poster": `${url}/poster`,
  };
  return (
    <Card title="Share">
      <div className="flex flex-wrap items-center gap-4">
        <div className="overflow-hidden rounded-md border">
          <QrCode value={url} label="QR code of this link" size={140} />
        </div>
        <div className="flex min-w-0 flex-1 basis-64 flex-col gap-3">
          <p className="flex items-center gap-1">
            <a href={url} className="link break-all">
              {url}
            </a>
            <CopyButton value={url} label="Copy the link" />
          </p>
          <div className="flex flex-wrap gap-2">
            {Object.entries(ways).map(([label, href]) => (
              <a key={label} href={href} target="_blank" rel="noreferrer" className={buttonClass()}>
                {label}
              </a>
            ))}
          </div>
        </div>
      </div>
    </Card>
  );
}
