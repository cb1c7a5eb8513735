import type { ListField } from "@/lib/customer-list";
import type { ColumnNames } from "@/server/platform/spreadsheets/header";

/** Every way to take one word from each list, in their order. Spaces and punctuation do not count. */
function phrases(...lists: string[][]): string[] {
  return lists.reduce((starts, words) => starts.flatMap((start) => words.map((word) => `${start} ${word}`)));
}

const owning = (english: string[], nepali: string[]): string[] => [
  ...phrases(english, ["", "s"]),
  ...phrases(nepali, ["", "को"]),
];

const PEOPLE = ["student", "pupil", "customer", "member", "client", "tenant", "subscriber", "child", "party"];
const PEOPLE_NE = ["विद्यार्थी", "बिद्यार्थी", "विधार्थी", "बिधार्थी", "छात्र छात्रा", "ग्राहक", "सदस्य"];
const OWN = ["", ...owning(PEOPLE, PEOPLE_NE)];
/** Their phone and email are where a request to pay should go. Their name is not the customer's. */
const GUARDIANS = owning(["guardian", "parent", "father", "mother"], ["अभिभावक", "बुबा", "बाबु", "आमा"]);
const NUMBER = ["no", "number", "num", "नं", "न", "नम्बर", "नंबर", "संख्या"];
const RUPEES = ["", "rs", "npr", "nrs", "in rs", "रु", "रू"];
const PHONES = ["mobile", "mobile phone", "mob", "cell", "phone", "contact", "ph", "telephone", "tel", "whatsapp"];
const PHONES_NE = ["मोबाइल", "मोबाईल", "मोवाइल", "मो", "फोन", "सम्पर्क", "संपर्क", "सम्पर्क फोन", "टेलिफोन"];
const DUES = ["due", "dues", "balance", "arrears", "outstanding", "बाँकी", "बाकी", "बांकी", "बक्यौता", "बाँकी बक्यौता"];

export const HEADINGS: ColumnNames<ListField> = {
  name: [
    ...phrases(OWN, ["full name", "पूरा नाम", "पुरा नाम", "नाम थर", "name", "names", "नाम", "नामावली", "naam"]),
    ...phrases(["name of", "name of the"], PEOPLE, ["", "s"]),
    ...phrases(["name", "name in"], ["english", "nepali"]),
    ...phrases(OWN, ["first name", "given name", "पहिलो नाम"]),
    ...PEOPLE,
    ...PEOPLE_NE,
  ],
  middle_name: phrases(OWN, ["middle name", "बीचको नाम", "बिचको नाम"]),
  last_name: phrases(OWN, ["last name", "surname", "family name", "थर"]),
  phone: phrases([...GUARDIANS, ...OWN], [...PHONES, ...PHONES_NE], ["", ...NUMBER, "1"]),
  email: phrases([...GUARDIANS, ...OWN], ["email", "mail", "इमेल", "ईमेल"], ["", "address", "id", "ठेगाना"]),
  // A number that lasts comes before a roll number, which changes each year. A serial number is neither.
  reference: [
    ...phrases(["reference", "ref", "admission", "adm", "registration", "reg", "regd"], ["", ...NUMBER, "id"]),
    ...phrases([...PEOPLE, "membership", "account", "card"], [...NUMBER, "id", "code"]),
    ...phrases([...PEOPLE_NE, "सदस्यता", "भर्ना", "दर्ता", "सन्दर्भ"], [...NUMBER, "आईडी", "कोड"]),
    ...phrases(["roll", "class roll", "रोल"], ["", ...NUMBER]),
    ...["id", "id no", "code", "सन्दर्भ"],
  ],
  group: [
    ...phrases(["class", "grade", "कक्षा"], ["", "name", "section", "sec", "and section", "सेक्सन"]),
    ...phrases(["group", "batch", "level", "समूह", "समुह", "ब्याच", "तह"], ["", "name"]),
  ],
  section: ["section", "sec", "सेक्सन", "सेक्शन", "खण्ड", "वर्ग"],
  plan: phrases(["", "fee", "membership", "शुल्क"], ["plan", "package", "योजना", "प्लान", "प्याकेज"], ["", "name"]),
  discount: phrases(
    ["discount", "scholarship", "concession", "छुट", "छूट", "छात्रवृत्ति"],
    ["", "%", "in %", "percent", "percentage", "प्रतिशत", "amount", "amt", "रकम"],
    RUPEES,
  ),
  opening_due: [
    ...phrases(["opening", "previous", "prev", "old", "past", "सुरुको", "अघिल्लो", "पुरानो"], DUES, ["", "रकम"], RUPEES),
    ...phrases(["", "amount", "total", "fee", "तिर्न", "जम्मा"], DUES, ["", "amount", "amt", "रकम"], RUPEES),
  ],
};
