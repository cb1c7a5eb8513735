import type { ReactNode } from "react";
import type { Language } from "@/lib/language/language";
import type { Seller } from "@/lib/seller";

export function SellerName({ seller }: { seller: Seller }): ReactNode {
  return (
    <b className="row">
      {seller.logoUrl && <img src={seller.logoUrl} alt="" width={40} height={40} />}
      {seller.name}
    </b>
  );
}

/** Who to turn to. Online sellers are expected to show this. */
export function SellerDetails({ t, seller }: { t: Language; seller: Seller }): ReactNode {
  const details = [
    seller.address,
    seller.pan && t("PAN {pan}", { pan: seller.pan }),
    seller.phone,
    seller.email,
  ].filter(Boolean);
  return details.length > 0 && <p className="lines muted fine">{[seller.name, ...details].join(" · ")}</p>;
}
