"use client";

import type { ReactNode } from "react";

// Both languages, written out: importing the catalogue would send it all to every checkout.
export default function ShopperError(): ReactNode {
  return (
    <main className="card">
      <h1 lang="en">Something went wrong</h1>
      <p lang="en">
        If you paid, do not pay again: we keep checking, and will tell the shop. Reload this page in a minute.
      </p>
      <p lang="ne">केही गडबड भयो। तिरिसक्नुभएको छ भने फेरि नतिर्नुहोस्। एक मिनेटपछि यो पेज फेरि खोल्नुहोस्।</p>
    </main>
  );
}
