-- Members may not read auth.users, so each membership keeps its own copy of the address.
alter table public.members add column email text not null default '';

create function private.copy_member_email() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  new.email := coalesce((select email from auth.users where id = new.user_id), new.email);
  return new;
end $$;
revoke all on function private.copy_member_email from public;
create trigger copy_email before insert on public.members for each row execute function private.copy_member_email();

create table public.invitations (
  id text primary key,
  merchant_id text not null references public.merchants,
  role public.member_role not null,
  -- Who it is meant for, as a reminder. The link alone admits.
  note text,
  invited_by uuid not null,
  created_at timestamptz not null,
  expires_at timestamptz not null,
  -- Someone who leaves takes their open invitations with them.
  foreign key (invited_by, merchant_id) references public.members on delete cascade
);
create index on public.invitations (merchant_id);

create table private.invitation_hashes (
  hash bytea primary key,
  invitation_id text not null unique references public.invitations on delete cascade
);

create table private.admins (
  user_id uuid primary key references auth.users on delete cascade,
  created_at timestamptz not null
);

create index on public.webhook_deliveries (created_at, seq);

call private.show_to_members('public.invitations');
call private.hide('private.invitation_hashes');
call private.hide('private.admins');
