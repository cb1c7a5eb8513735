"use client";

import { type ReactNode, useState } from "react";
import { useLanguage } from "#language";
import { DateField } from "@/components/ui/date-field";
import { Checkbox, CheckboxGroup, Field, SelectField, TextArea } from "@/components/ui/field";
import { Rows } from "@/components/ui/rows";
import { kathmanduDay } from "@/lib/dates";
import { unitPrices } from "@/lib/link-price";
import { type Paisa, toDecimalRupees } from "@/lib/money";
import type { PaymentLink, Variant } from "@/lib/schemas/link";
import { MAX_ROWS } from "@/lib/schemas/link";
import { spellForTyping } from "@/lib/typed-day";
import { PhotoField } from "./photo-field";

// By CSS, so that the fields follow the choice without JavaScript too.
const IF_FIXED = "group-has-[option[value=open]:checked]/link:hidden";
const IF_OPEN = "group-has-[option[value=fixed]:checked]/link:hidden";

function RupeeField({
  amount,
  ...field
}: {
  name: string;
  label: string;
  help?: string;
  placeholder?: string;
  amount: Paisa | null | undefined;
}): ReactNode {
  return (
    <Field {...field} inputMode="decimal" autoComplete="off" defaultValue={amount ? toDecimalRupees(amount) : ""} />
  );
}

/** It asks what is left, which is what a seller can count on the shelf. */
function StockField({
  prefix = "",
  saved,
}: {
  prefix?: string;
  saved: Pick<Variant, "stock" | "sold"> | undefined;
}): ReactNode {
  const t = useLanguage();
  const { stock = null, sold = 0 } = saved ?? {};
  return (
    <div>
      <Field
        name={`${prefix}stock`}
        label={t("Stock left")}
        inputMode="numeric"
        placeholder={t("No limit")}
        defaultValue={stock === null ? "" : Math.max(0, stock - sold)}
        help={sold > 0 ? t("Besides {sold, number} sold", { sold }) : undefined}
      />
      {/* An order beyond the stock must not add to it. */}
      {sold > 0 && <input type="hidden" name={`${prefix}sold`} value={Math.min(sold, stock ?? sold)} />}
    </div>
  );
}

function Variants({ link, onCount }: { link?: PaymentLink; onCount(count: number): void }): ReactNode {
  const t = useLanguage();
  return (
    <Rows
      list="variants"
      max={MAX_ROWS.variants}
      title={t("Variants")}
      help={t("Sizes or colours, each with its own stock. Give one a price only if it differs.")}
      add={t("Add a variant")}
      saved={link?.variants}
      onCount={onCount}
    >
      {(prefix, variant) => (
        <>
          <div className="col-span-2">
            <Field
              name={`${prefix}name`}
              label={t("Size or colour")}
              defaultValue={variant?.name}
              autoFocus={!variant}
              autoComplete="off"
            />
            {variant && <input type="hidden" name={`${prefix}id`} value={variant.id} />}
          </div>
          <div className={IF_FIXED}>
            <RupeeField
              name={`${prefix}amount`}
              label={t("Its price")}
              placeholder={t("The same")}
              amount={variant?.amount}
            />
          </div>
          <StockField prefix={prefix} saved={variant} />
        </>
      )}
    </Rows>
  );
}

function DeliveryOptions({ link, onCount }: { link?: PaymentLink; onCount(count: number): void }): ReactNode {
  const t = useLanguage();
  return (
    <Rows
      list="delivery_options"
      max={MAX_ROWS.delivery_options}
      title={t("Delivery")}
      help={t("Such as inside the valley, outside it, or collected from your shop. Charged once an order.")}
      add={t("Add a delivery option")}
      saved={link?.delivery_options}
      onCount={onCount}
    >
      {(prefix, option) => (
        <>
          <div className="col-span-2">
            <Field
              name={`${prefix}name`}
              label={t("Area or method")}
              defaultValue={option?.name}
              autoFocus={!option}
              autoComplete="off"
            />
          </div>
          <RupeeField
            name={`${prefix}amount`}
            label={t("Delivery charge")}
            placeholder={t("Free")}
            amount={option?.amount}
          />
          <div className="pt-7">
            <Checkbox name={`${prefix}pickup`} label={t("Pickup")} checked={option?.pickup} />
          </div>
        </>
      )}
    </Rows>
  );
}

function Questions({ link }: { link?: PaymentLink }): ReactNode {
  const t = useLanguage();
  return (
    <Rows
      list="custom_fields"
      max={MAX_ROWS.custom_fields}
      title={t("Your own questions")}
      help={t("Such as a name to embroider, or a good time to deliver.")}
      add={t("Add a question")}
      saved={link?.custom_fields}
    >
      {(prefix, question) => (
        <>
          <div className="col-span-2 sm:col-span-3">
            <Field
              name={`${prefix}label`}
              label={t("Question")}
              defaultValue={question?.label}
              autoFocus={!question}
              autoComplete="off"
            />
            {question && <input type="hidden" name={`${prefix}key`} value={question.key} />}
          </div>
          <div className="sm:pt-7">
            <Checkbox name={`${prefix}required`} label={t("Required")} checked={question?.required} />
          </div>
        </>
      )}
    </Rows>
  );
}

interface Props {
  link?: PaymentLink;
  photo: string | null;
  onPhoto(file: File | undefined): void;
  onDeliveryCount(): void;
}

export function LinkFields({ link, photo, onPhoto, onDeliveryCount }: Props): ReactNode {
  const t = useLanguage();
  const [variantCount, setVariantCount] = useState(link?.variants.length ?? 0);
  const vat = link?.vat_included ? "included" : "added";
  return (
    <div className="group/link flex flex-col gap-4">
      <Field name="name" label={t("Product name")} defaultValue={link?.name} autoComplete="off" required />
      <PhotoField shown={photo} hasSaved={Boolean(link?.image_url)} onChoose={onPhoto} />
      <TextArea name="description" label={t("Description")} defaultValue={link?.description ?? ""} rows={2} />
      <div className="grid grid-cols-2 gap-x-3 gap-y-4">
        <div className="max-sm:col-span-2">
          <SelectField
            name="pricing"
            label={t("Who sets the amount")}
            options={[
              ["fixed", t("I set a price")],
              ["open", t("The customer types it")],
            ]}
            defaultValue={link && unitPrices(link).length === 0 ? "open" : "fixed"}
          />
        </div>
        <div className="max-sm:col-span-2">
          <SelectField
            name="vat"
            label={t("VAT")}
            options={[
              ["none", t("No VAT")],
              ["added", t("Add 13% to the price")],
              ["included", t("The price includes 13%")],
            ]}
            defaultValue={link?.vat ? vat : "none"}
          />
        </div>
        <div className={IF_FIXED}>
          <RupeeField name="amount" label={t("Price")} help={t("In rupees, for one")} amount={link?.amount} />
        </div>
        <div className={IF_FIXED}>
          <Field
            name="max_quantity"
            label={t("Most in one order")}
            inputMode="numeric"
            defaultValue={link?.max_quantity ?? 1}
          />
        </div>
        <div className={IF_OPEN}>
          <RupeeField name="min_amount" label={t("Smallest amount")} amount={link?.min_amount} />
        </div>
        <div className={IF_OPEN}>
          <RupeeField name="max_amount" label={t("Largest amount")} amount={link?.max_amount} />
        </div>
        {(variantCount === 0 || typeof link?.stock === "number") && <StockField saved={link} />}
      </div>
      <Variants link={link} onCount={setVariantCount} />
      <DeliveryOptions link={link} onCount={onDeliveryCount} />
      <div className="border-t pt-4">
        <CheckboxGroup
          name="collect"
          label={t("Ask the customer for")}
          options={[
            ["name", t("Name")],
            ["phone", t("Phone")],
            ["email", t("Email")],
            ["address", t("Address")],
          ]}
          checked={link?.collect ?? ["name", "phone"]}
        />
      </div>
      <Questions link={link} />
      <div className="border-t pt-4">
        <DateField
          name="expires_at"
          label={t("Last day")}
          defaultValue={link?.expires_at ? spellForTyping(kathmanduDay(link.expires_at), t.locale) : ""}
          help={t("Leave it empty to keep the link open.")}
        />
      </div>
    </div>
  );
}
