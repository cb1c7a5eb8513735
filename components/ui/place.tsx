"use client";

import { createContext, type ReactNode, useContext } from "react";
import type { Scope } from "@/lib/mode";
import { dashboardPath } from "@/lib/paths";
import type { Role } from "@/lib/roles";

/** Where in the dashboard a component stands. It only shapes the page: the server checks all of it again. */
export interface Place extends Scope {
  role: Role;
  hasSecondFactor: boolean;
}

export const PlaceContext = createContext<Place | null>(null);

export function PlaceProvider({ place, children }: { place: Place; children: ReactNode }): ReactNode {
  return <PlaceContext value={place}>{children}</PlaceContext>;
}

export function usePlace(): Place & { path(page?: string): string } {
  const place = useContext(PlaceContext);
  if (!place) throw new Error("This component belongs inside the dashboard.");
  return { ...place, path: (page) => dashboardPath(place, page) };
}
