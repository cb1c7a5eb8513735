/** What shoppers see of a merchant. */
export interface Seller {
  name: string;
  logoUrl: string | null;
  color: string | null;
  pan: string | null;
  phone: string | null;
  email: string | null;
  address: string | null;
}
