export type Era = "ad" | "bs";

/** Each month's names, which need differ only in what `fold` keeps. */
const NAMES: Record<Era, string[]> = {
  bs: [
    "baisakh besakh बैशाख",
    "jestha jeth jyestha जेठ जेष्ठ ज्येष्ठ",
    "asar asadh असार आषाढ",
    "shrawan saun sawan साउन श्रावण",
    "bhadra bhadau bhadrapad भदौ भाद्र",
    "asoj ashwin असोज आश्विन",
    "kartik kattik कात्तिक कार्तिक",
    "mangsir mansir marga margashirsha मंसिर मङ्सिर मङ्गसिर मार्ग मार्गशीर्ष",
    "poush paush push poos पुस पौष",
    "magh माघ",
    "falgun fagun फागुन फाल्गुन",
    "chaitra chait चैत चैत्र",
  ],
  ad: [
    "january jan जनवरी",
    "february feb फेब्रुअरी फेब्रुवरी",
    "march mar मार्च",
    "april apr अप्रिल",
    "may मे",
    "june jun जुन",
    "july jul जुलाई",
    "august aug अगस्ट",
    "september sep sept सेप्टेम्बर",
    "october oct अक्टोबर",
    "november nov नोभेम्बर",
    "december dec डिसेम्बर",
  ],
};

/** What spellings of one name disagree on, and what each is taken as. */
const SAME_SOUNDS: [RegExp, string][] = [
  [/ph/g, "f"],
  [/h|a$|्$/g, ""],
  [/[vw]/g, "b"],
  [/([a-z])\1+/g, "$1"],
  [/[शष]/g, "स"],
  [/व/g, "ब"],
  [/आ/g, "अ"],
  [/ी/g, "ि"],
  [/ू/g, "ु"],
];

function fold(name: string): string {
  return SAME_SOUNDS.reduce((folded, [spelling, sound]) => folded.replace(spelling, sound), name);
}

const MONTHS = new Map(
  (["bs", "ad"] as const).flatMap((era) =>
    NAMES[era].flatMap((names, index) => names.split(" ").map((name) => [fold(name), { era, month: index + 1 }])),
  ),
);

/** The month that a word in lower case names, in either calendar and either script. */
export function monthNamed(word: string): { era: Era; month: number } | undefined {
  return MONTHS.get(fold(word));
}
