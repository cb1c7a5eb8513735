import { notFound } from "next/navigation";

// With two root layouts there is no shared 404 page, so this route leads to ours.
export default function Missing(): never {
  notFound();
}
