<?php

declare(strict_types=1);

namespace Bhuktani;

use WC_Order;

/** What the plugin keeps on an order. Each change is saved at once, and touches nothing else of the order. */
final class OrderRecord
{
    private const PAYMENTS = '_bhuktani_payments';
    private const PAID_BY = '_bhuktani_paid_by';
    private const SAID = '_bhuktani_said';
    private const OPEN_REFUND = '_bhuktani_open_refund';
    private const OFF_ORDER = '_bhuktani_refunded_off_order';
    private const UNANSWERED_REFUND = '_bhuktani_unanswered_refund';

    public function __construct(public WC_Order $order)
    {
    }

    private function save(string $key, mixed $value): void
    {
        $this->order->update_meta_data($key, $value);
        $this->order->save_meta_data();
    }

    /** @return list<string> Every payment that was made for it, the latest last. */
    public function paymentIds(): array
    {
        return $this->order->get_meta(self::PAYMENTS) ?: [];
    }

    public function addPayment(string $id): void
    {
        $this->save(self::PAYMENTS, array_values(array_unique([...$this->paymentIds(), $id])));
    }

    /** The payment whose money counts for the order, or an empty text. */
    public function paidBy(): string
    {
        return (string) $this->order->get_meta(self::PAID_BY);
    }

    /** This alone waits for the order's own save. */
    public function stagePaidBy(string $id): void
    {
        $this->order->update_meta_data(self::PAID_BY, $id);
    }

    /** @return array<string, int> By refund, what it gave back of money that was beyond the order's total. */
    public function refundedOffOrder(): array
    {
        return $this->order->get_meta(self::OFF_ORDER) ?: [];
    }

    public function setRefundedOffOrder(string $refundId, int $amount): void
    {
        $this->save(self::OFF_ORDER, [$refundId => $amount] + $this->refundedOffOrder());
    }

    /** A refund that was asked for from this order and has not ended, or an empty text. */
    public function openRefund(): string
    {
        return (string) $this->order->get_meta(self::OPEN_REFUND);
    }

    public function setOpenRefund(string $id): void
    {
        $this->save(self::OPEN_REFUND, $id);
    }

    /** How many refunds Bhuktani had when one was asked for and no answer came. */
    public function unansweredRefund(): ?int
    {
        $count = $this->order->get_meta(self::UNANSWERED_REFUND);
        return $count === '' ? null : (int) $count;
    }

    public function setUnansweredRefund(?int $count): void
    {
        $this->save(self::UNANSWERED_REFUND, (string) $count);
    }

    /** Adds a note, unless one about the same thing was added before. Answers whether it did. */
    public function note(string $about, string $text): bool
    {
        $said = $this->order->get_meta(self::SAID) ?: [];
        if (in_array($about, $said, true)) {
            return false;
        }
        $this->order->add_order_note(esc_html($text));
        $this->save(self::SAID, [...$said, $about]);
        return true;
    }

    /** The same, for what needs a person: it is also mailed to whoever hears of new orders. */
    public function alert(string $about, string $text): bool
    {
        if (!$this->note($about, $text)) {
            return false;
        }
        $to = (WC()->mailer()->get_emails()['WC_Email_New_Order'] ?? null)?->get_recipient() ?: get_option('admin_email');
        /* translators: %s: an order's number */
        $subject = sprintf(__('Order %s needs your attention', 'bhuktani'), $this->order->get_order_number());
        wp_mail($to, $subject, "$text\n\n{$this->order->get_edit_order_url()}");
        return true;
    }
}
