import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { TEST_VALUE_ROWS } from "@/lib/test-values";

export function TestValuesCard(): ReactNode {
  return (
    <Card title="Test values">
      <p className="text-muted">Totals steer every simulator. Mobiles and cards are for the Sandbox provider.</p>
      <Facts rows={TEST_VALUE_ROWS} />
    </Card>
  );
}
