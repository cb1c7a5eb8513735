declare module "bikram-sambat" {
  /** Each throws outside its table. */
  const calendar: {
    toBik(day: string): { year: number; month: number; day: number };
    daysInMonth(year: number, month: number): number;
    toGreg_text(year: number, month: number, day: number): string;
  };
  export default calendar;
}
