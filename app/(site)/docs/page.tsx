import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReferencePage } from "@/components/docs/reference-page";
import { currentApp } from "@/server/app";
import { apiDocument } from "@/server/openapi/document";
import { presentReference } from "@/server/openapi/reference";

export const metadata: Metadata = { title: "API reference" };

export default function Docs(): ReactNode {
  return <ReferencePage reference={presentReference(apiDocument(currentApp().settings.url))} />;
}
