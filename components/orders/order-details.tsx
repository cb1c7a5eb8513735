import { MapPin, Phone } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { CopyButton } from "@/components/ui/copy";
import { itemName, type ShopOrder } from "@/lib/orders";

/** What goes in the parcel. */
export function OrderItem({ order }: { order: ShopOrder }): ReactNode {
  const t = useLanguage();
  const { variant, quantity, custom_fields } = order;
  return (
    <div className="min-w-0 wrap-anywhere">
      <p className="text-base font-semibold">
        {quantity !== null && <span className={quantity > 1 ? "text-accent" : undefined}>{t.count(quantity)} × </span>}
        <span className="mr-1">{itemName(order) || t("Order")}</span>{" "}
        {variant && <span className="inline-block rounded border border-edge px-1.5 text-sm">{variant}</span>}
      </p>
      {custom_fields.map(({ key, label, value }) => (
        <p key={key}>
          <span className="text-muted">{label}</span> <span className="font-medium">{value}</span>
        </p>
      ))}
    </div>
  );
}

/** Who gets it, in one block to call, or to copy with the item into a courier's app or a chat. */
export function Recipient({ order }: { order: ShopOrder }): ReactNode {
  const t = useLanguage();
  const { name, phone, address, delivery_option, variant, description } = order;
  if (!(name || phone || address || delivery_option)) return <div />;
  const block = [name, phone, address, [description, variant].filter(Boolean).join(" · ")].filter(Boolean).join("\n");
  return (
    <div className="flex items-start justify-between gap-2 rounded-md bg-sunken px-3 py-2">
      <div className="min-w-0 wrap-anywhere">
        <p className="font-medium">{name}</p>
        {phone && (
          <a href={`tel:${phone}`} className="link inline-flex min-h-7 items-center gap-1.5 tabular-nums">
            <Phone size={14} aria-hidden />
            {phone}
          </a>
        )}
        {address && (
          <p className="flex gap-1.5 whitespace-pre-line">
            <MapPin size={14} aria-hidden className="mt-0.75 shrink-0 text-muted" />
            {address}
          </p>
        )}
        {delivery_option && <p className="text-muted">{t("Delivery: {option}", { option: delivery_option })}</p>}
      </div>
      <CopyButton value={block} label={t("Copy the name, phone and address")} />
    </div>
  );
}
