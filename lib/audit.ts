export interface AuditEntry {
  id: string;
  actor_kind: "user" | "api_key" | "cli" | "admin" | "system";
  actor: string;
  action: string;
  subject: string;
  created_at: string;
}
