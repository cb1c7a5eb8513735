// The block checkout's half of the gateway. It is loaded as it is, with no build.
(({ wc, wp }) => {
  const { title, description, supports } = wc.wcSettings.getSetting("bhuktani_data", {});
  const content = wp.element.createElement("p", null, description);
  wc.wcBlocksRegistry.registerPaymentMethod({
    name: "bhuktani",
    label: title,
    ariaLabel: title,
    content,
    edit: content,
    // The server leaves the method out of a cart that it cannot take.
    canMakePayment: () => true,
    supports: { features: supports },
  });
})(window);
