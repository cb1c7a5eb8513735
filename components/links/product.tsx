import type { ReactNode } from "react";
import type { Language } from "@/lib/language/language";
import { unitsLeft } from "@/lib/link-price";
import type { PaymentLink } from "@/lib/schemas/link";
import { fewLeft } from "./order-questions";
import { priceOf, vatNote } from "./price";

/** What a link sells, as its shopper sees it. */
export function Product({ t, link }: { t: Language; link: PaymentLink }): ReactNode {
  const price = priceOf(t, link);
  const left = unitsLeft(link);
  const notes = [vatNote(t, link), link.stock !== null && left > 0 && fewLeft(t, left)].filter(Boolean);
  return (
    <>
      {link.image_url && <img className="photo" src={link.image_url} alt={link.name} />}
      <div>
        <h1>{link.name}</h1>
        {price && <p className="total">{price}</p>}
        {notes.length > 0 && <p className="muted small">{notes.join(" · ")}</p>}
      </div>
      {link.description && <p className="muted">{link.description}</p>}
    </>
  );
}
