import Image from "next/image";
import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { ConfirmButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import { Field, FileField } from "@/components/ui/field";
import { PageHeader } from "@/components/ui/page-header";
import { pageMember } from "@/server/accounts/auth/member";
import { readSeller } from "@/server/accounts/merchants/seller";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { removeLogoAction, saveLogoAction, saveProfileAction } from "./actions";

export const generateMetadata = pageTitle((t) => t("Business"));

export default async function Settings({ params }: DashboardProps): Promise<ReactNode> {
  const t = await getLanguage();
  const member = await pageMember(params, "manage_business");
  const seller = await member.read(readSeller);
  return (
    <>
      <PageHeader
        title={t("Business")}
        lead={t("Shoppers see all of this on the checkout and the receipt, in both modes.")}
      />
      <Card title={t("Profile")} aside={<Id value={member.merchantId} />}>
        <ActionForm action={saveProfileAction} submit={t("Save profile")}>
          <Field name="name" label={t("Business name")} defaultValue={seller.name} required />
          <Field name="address" label={t("Address")} defaultValue={seller.address ?? ""} />
          <div className="grid gap-4 sm:grid-cols-2">
            <Field
              name="contact_phone"
              label={t("Contact phone")}
              type="tel"
              defaultValue={seller.phone ?? ""}
              help={t("For questions and complaints.")}
            />
            <Field
              name="contact_email"
              label={t("Contact email")}
              inputMode="email"
              defaultValue={seller.email ?? ""}
            />
            <Field
              name="pan"
              label={t("PAN")}
              inputMode="numeric"
              defaultValue={seller.pan ?? ""}
              help={t("9 digits.")}
            />
            <Field name="brand_color" label={t("Colour")} type="color" defaultValue={seller.color ?? "#4338ca"} />
          </div>
        </ActionForm>
      </Card>
      <Card title={t("Logo")}>
        {seller.logoUrl && (
          <div className="flex items-center gap-4">
            <Image
              src={seller.logoUrl}
              alt={t("Your logo")}
              width={64}
              height={64}
              unoptimized
              className="rounded-lg border bg-white"
            />
            <ConfirmButton action={removeLogoAction} label={t("Remove")} question={t("Remove your logo?")}>
              {t("To have it back, you must upload it again.")}
            </ConfirmButton>
          </div>
        )}
        <ActionForm action={saveLogoAction} submit={t("Upload logo")} look="plain">
          <FileField
            name="logo"
            label={t("Picture")}
            accept="image/png,image/jpeg,image/webp"
            help={t("PNG, JPEG or WebP, up to 5 MB. Square works best.")}
            required
          />
        </ActionForm>
      </Card>
    </>
  );
}
