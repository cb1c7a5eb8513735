// A provider's own books for one payment, in Khalti's words. It shares no rule with the product.

export const TOTAL = 50_000;

export function openBooks() {
  const pages = new Map();
  return {
    isDown: false,
    pages,
    open(id) {
      pages.set(id, { id, status: "Initiated", took: 0, gaveBack: 0, wasSeenWhole: false, wasSeen: false });
    },
    /** What a lookup answers, or null during an outage. */
    lookUp(id) {
      if (this.isDown) return null;
      const page = pages.get(id);
      page.wasSeen ||= page.took > 0 && page.status !== "Canceled";
      page.wasSeenWhole ||= page.status === "Completed" && page.took === TOTAL;
      return { status: page.status, total_amount: page.took || TOTAL, transaction_id: id, fee: page.took ? 500 : 0 };
    },
    /** The refund call: true if it went through, false if it was refused, and null during an outage. */
    refund(id) {
      if (this.isDown) return null;
      const page = pages.get(id);
      if (page.status !== "Completed") return false;
      Object.assign(page, { status: "Refunded", gaveBack: page.took });
      return true;
    },
  };
}
