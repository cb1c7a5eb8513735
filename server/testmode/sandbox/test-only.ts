import { AppError } from "@/lib/errors";
import type { Tenant } from "@/server/platform/tenant";

export function notInLive(): AppError {
  return new AppError("not_found", "The sandbox exists in test mode only.");
}

export function assertTestMode(tenant: Tenant): void {
  if (tenant.mode !== "test") throw notInLive();
}
