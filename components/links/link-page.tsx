import type { ComponentProps, ReactNode } from "react";
import { Frame } from "@/components/checkout/frame";
import { type LinkState, unitsLeft } from "@/lib/link-price";
import type { Language } from "@/lib/messages";
import { MAX_TOTAL, MIN_TOTAL } from "@/lib/money";
import { customerDetail, type PaymentLink } from "@/lib/schemas/link";
import type { Seller } from "@/lib/seller";
import { type OrderField, OrderForm } from "./order-form";

/** From this few, the shopper is told how many are left. */
const FEW = 10;

const INPUTS = {
  name: { autoComplete: "name" },
  phone: { autoComplete: "tel", inputMode: "tel" },
  email: { autoComplete: "email", inputMode: "email" },
  address: { autoComplete: "street-address" },
} as const;

export function vatNote(t: Language, { vat, vat_included }: PaymentLink): string | null {
  return vat ? t.link[vat_included ? "vatIncluded" : "vatAdded"] : null;
}

export function priceLine(t: Language, link: PaymentLink): string | null {
  return link.amount === null ? null : [t.money(link.amount), vatNote(t, link)].filter(Boolean).join(" ");
}

function fieldsOf(t: Language, link: PaymentLink): OrderField[] {
  const fields: OrderField[] = [];
  const most = Math.min(link.max_quantity, unitsLeft(link));
  if (link.amount === null) {
    const complaint = t.link.amountBetween(
      t.money(link.min_amount ?? MIN_TOTAL),
      t.money(link.max_amount ?? MAX_TOTAL),
    );
    fields.push({ name: "amount", label: t.link.amount, complaint, inputMode: "decimal", autoComplete: "off" });
  }
  if (link.max_quantity > 1) {
    fields.push({
      name: "quantity",
      label: t.link.quantity(most),
      complaint: t.link.quantityUpTo(most),
      start: "1",
      inputMode: "numeric",
    });
  }
  const asked = customerDetail.options.filter((name) => link.collect.includes(name));
  return [...fields, ...asked.map((name) => ({ name, ...t.link.details[name], ...INPUTS[name] }))];
}

interface Props extends Pick<ComponentProps<typeof OrderForm>, "order"> {
  t: Language;
  seller: Seller;
  link: PaymentLink;
  state: LinkState;
}

export function LinkPage({ t, seller, link, state, order }: Props): ReactNode {
  const left = unitsLeft(link);
  const notes = [vatNote(t, link), state === "open" && left <= FEW && t.link.left(left)].filter(Boolean);
  return (
    <Frame t={t} title={`${link.name} · ${seller.name}`} seller={seller} isTest={link.is_test}>
      <div>
        <h1>{link.name}</h1>
        {link.description && <p className="muted">{link.description}</p>}
      </div>
      {(link.amount !== null || notes.length > 0) && (
        <div>
          {link.amount !== null && <p className="total">{t.money(link.amount)}</p>}
          <p className="muted small">{notes.join(" · ")}</p>
        </div>
      )}
      {state === "open" ? (
        <OrderForm
          linkId={link.id}
          fields={fieldsOf(t, link)}
          words={{ submit: t.link.submit, limited: t.notices.rate_limited }}
          order={order}
        />
      ) : (
        <p className="notice">{t.link.states[state]}</p>
      )}
    </Frame>
  );
}
