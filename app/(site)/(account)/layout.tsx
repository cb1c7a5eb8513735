import type { ReactNode } from "react";
import { CornerSwitch } from "@/app/(site)/corner-switch";

export default function AccountLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <CornerSwitch />
      {children}
    </>
  );
}
