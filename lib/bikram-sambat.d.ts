declare module "bikram-sambat" {
  const calendar: {
    /** Throws outside its table. */
    daysInMonth(year: number, month: number): number;
  };
  export default calendar;
}
