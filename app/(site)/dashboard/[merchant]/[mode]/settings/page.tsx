import type { Metadata } from "next";
import Image from "next/image";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import { Field, FileField } from "@/components/ui/field";
import { PageHeader } from "@/components/ui/page-header";
import { pageMember } from "@/server/accounts/auth/member";
import { readProfile } from "@/server/accounts/merchants/profile";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { removeLogoAction, saveLogoAction, saveProfileAction } from "./actions";

export const metadata: Metadata = { title: "Business" };

export default async function Settings({ params }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params, "manage_business");
  const seller = await member.read(readProfile);
  return (
    <>
      <PageHeader title="Business" lead="Shoppers see all of this on the checkout and the receipt, in both modes." />
      <Card title="Profile" aside={<Id value={member.merchantId} />}>
        <ActionForm action={saveProfileAction} submit="Save profile">
          <Field name="name" label="Business name" defaultValue={seller.name} required />
          <Field name="address" label="Address" defaultValue={seller.address ?? ""} />
          <div className="grid gap-4 sm:grid-cols-2">
            <Field
              name="contact_phone"
              label="Contact phone"
              type="tel"
              defaultValue={seller.phone ?? ""}
              help="For questions and complaints."
            />
            <Field name="contact_email" label="Contact email" inputMode="email" defaultValue={seller.email ?? ""} />
            <Field name="pan" label="PAN" inputMode="numeric" defaultValue={seller.pan ?? ""} help="9 digits." />
            <Field name="brand_color" label="Colour" type="color" defaultValue={seller.color ?? "#4338ca"} />
          </div>
        </ActionForm>
      </Card>
      <Card title="Logo">
        {seller.logoUrl && (
          <div className="flex items-center gap-4">
            <Image
              src={seller.logoUrl}
              alt="Your logo"
              width={64}
              height={64}
              unoptimized
              className="rounded-lg border bg-white"
            />
            <ActionButton action={removeLogoAction} label="Remove" />
          </div>
        )}
        <ActionForm action={saveLogoAction} submit="Upload logo" look="plain">
          <FileField
            name="logo"
            label="Picture"
            accept="image/png,image/jpeg,image/webp"
            help="PNG, JPEG or WebP, up to 5 MB. Square works best."
            required
          />
        </ActionForm>
      </Card>
    </>
  );
}
