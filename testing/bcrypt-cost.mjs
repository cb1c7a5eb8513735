/** The least that the embedded sign-in allows. Tests sign hundreds of people up, at a tenth of a second each otherwise. */
export const BCRYPT_COST = "4";
