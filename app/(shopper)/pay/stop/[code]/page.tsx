import type { ReactNode } from "react";
import { missingPage } from "@/app/(shopper)/missing";
import { Frame } from "@/components/checkout/frame";
import { hasStopped, openShortLink } from "@/server/notices/messages/short-links";
import { currentApp } from "@/server/platform/app";
import { pageLanguage } from "@/server/selling/checkout/language";
import { switchMessages } from "./actions";

/** It does not show the address, since a message may have been forwarded. */
export default async function StopMessages({ params }: { params: Promise<{ code: string }> }): Promise<ReactNode> {
  const [{ code }, t] = await Promise.all([params, pageLanguage()]);
  const link = await openShortLink(currentApp(), code);
  if (!link) return missingPage();
  const [isStopped, merchant] = [await hasStopped(link), link.seller.name];
  const title = isStopped ? t("Messages are stopped") : t("Stop these messages");
  return (
    <Frame t={t} title={title} seller={link.seller} isTest={link.tenant.mode === "test"}>
      <h1>{title}</h1>
      <p>
        {isStopped
          ? t("{merchant} sends you no more messages through Bhuktani.", { merchant })
          : t(
              "You will get no more receipts or other messages from {merchant}. Your payments and orders do not change.",
              { merchant },
            )}
      </p>
      <form action={switchMessages}>
        <input type="hidden" name="code" value={code} />
        <input type="hidden" name="to" value={isStopped ? "on" : "off"} />
        <button type="submit" className={isStopped ? "button quiet" : "button"}>
          {isStopped ? t("Send them again") : t("Stop them")}
        </button>
      </form>
    </Frame>
  );
}
