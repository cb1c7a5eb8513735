import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReferencePage } from "@/components/docs/reference-page";
import { currentApp } from "@/server/platform/app";
import { apiDocument } from "@/server/runtime/openapi/document";
import { presentReference } from "@/server/runtime/openapi/reference";

export const metadata: Metadata = { title: "API reference" };

export default function Docs(): ReactNode {
  return <ReferencePage reference={presentReference(apiDocument(currentApp().settings.url))} />;
}
