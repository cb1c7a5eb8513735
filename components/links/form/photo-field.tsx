"use client";

import type { ChangeEvent, ReactNode } from "react";
import { useLanguage } from "#language";
import { Checkbox, checkFileSize, Field } from "@/components/ui/field";

/** A camera's photo is often past the limit, and slow to send. One above this size is shrunk before it goes. */
const SHRINK_FROM_BYTES = 1_000_000;
const LONGEST_SIDE = 1600;

async function shrink(file: File): Promise<File> {
  const photo = await createImageBitmap(file);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(photo.width, photo.height));
  const canvas = new OffscreenCanvas(Math.ceil(photo.width * scale), Math.ceil(photo.height * scale));
  const context = canvas.getContext("2d");
  if (!context) return file;
  context.fillStyle = "#fff";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = "high";
  context.drawImage(photo, 0, 0, canvas.width, canvas.height);
  photo.close();
  return new File([await canvas.convertToBlob({ type: "image/jpeg", quality: 0.9 })], file.name, {
    type: "image/jpeg",
  });
}

const PLUS = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 96 96"><path d="M48 36v24M36 48h24" stroke="#7b8294" stroke-width="2.5" stroke-linecap="round"/></svg>')}`;

interface Props {
  /** The URL of the photo that saving would keep. */
  shown: string | null;
  hasSaved: boolean;
  onChoose(file: File | undefined): void;
}

export function PhotoField({ shown, hasSaved, onChoose }: Props): ReactNode {
  const t = useLanguage();
  async function choose({ currentTarget: input }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const file = input.files?.[0];
    checkFileSize(t, input);
    if (file && file.size > SHRINK_FROM_BYTES) {
      // What the browser cannot read goes as it is, and the server says what is wrong with it.
      const shrunk = await shrink(file).catch(() => file);
      if (input.files?.[0] !== file) return;
      const chosen = new DataTransfer();
      chosen.items.add(shrunk);
      input.files = chosen.files;
      checkFileSize(t, input);
    }
    onChoose(input.files?.[0]);
  }
  return (
    <div>
      <Field
        name="photo"
        type="file"
        accept="image/jpeg,image/png,image/webp"
        label={t("Photo")}
        help={t("JPEG, PNG or WebP. A large photo is made smaller, and its location is removed.")}
        onChange={choose}
        // A tile, because a browser words its own file button, and seldom in Nepali.
        className="size-24 cursor-pointer rounded-md border border-dashed border-edge bg-page bg-cover bg-center text-[0px] file:hidden aria-invalid:border-bad noscript:w-auto noscript:text-sm"
        style={{ backgroundImage: `url("${shown ?? PLUS}")` }}
      />
      {hasSaved && <Checkbox name="remove_photo" label={t("Remove the photo")} />}
    </div>
  );
}
