"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { useLanguage } from "#language";
import { OrderFields } from "@/components/links/order-fields";
import { fieldsOf } from "@/components/links/order-questions";
import { Product } from "@/components/links/product";
import type { PaymentLink } from "@/lib/schemas/link";
import { LINK_STYLES, SHOPPER_STYLES } from "@/lib/shopper-styles";

const STYLES = (SHOPPER_STYLES + LINK_STYLES).replace(/(:root|body)\{/g, ":host{");

/** The shopper's own components and styles, in a shadow root that keeps them apart from the dashboard's. */
export function Preview({ link, merchantName }: { link: PaymentLink; merchantName: string }): ReactNode {
  const t = useLanguage();
  const host = useRef<HTMLDivElement>(null);
  const attached = useRef<ShadowRoot>(undefined);
  const [root, setRoot] = useState<ShadowRoot>();
  useEffect(() => {
    attached.current ??= host.current?.attachShadow({ mode: "closed" });
    setRoot(attached.current);
  }, []);
  const page = (
    <>
      <style>{STYLES}</style>
      <div className="card" style={{ width: "auto", margin: 0, padding: "1.25rem" }}>
        <b>{merchantName}</b>
        <Product t={t} link={{ ...link, name: link.name || t("Product name") }} />
        <OrderFields fields={fieldsOf(t, link)} />
        <span className="button">{t("Continue to payment")}</span>
      </div>
    </>
  );
  return (
    <section className="min-w-0 lg:sticky lg:top-16">
      <h2 className="mb-2 font-medium text-muted">{t("What your customer sees")}</h2>
      <div ref={host} inert>
        {root && createPortal(page, root)}
      </div>
    </section>
  );
}
