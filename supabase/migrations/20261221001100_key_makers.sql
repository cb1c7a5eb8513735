-- Both are null for a key from before makers were recorded. They outlive the membership, so neither is a foreign key.
alter table public.api_keys
  -- An email, or the command line.
  add column created_by text,
  add column created_by_user_id uuid;
