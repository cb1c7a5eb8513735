<?php

declare(strict_types=1);

namespace Bhuktani;

/** An event only says which order to ask about. */
final class Events
{
    /** In a payment's metadata. */
    public const ORDER_ID = 'woocommerce_order_id';

    /**
     * Another shop's payment may name an order of the same number. That does no harm: only an order's own payments are asked about.
     *
     * @param array<string, mixed> $event
     * @throws Failure
     */
    public static function orderIdOf(array $event): int
    {
        ['type' => $type, 'data' => $data] = $event;
        if (str_starts_with($type, 'refund.')) {
            $data = Api::saved()->call("GET /payments/{$data['payment_id']}");
        }
        return (int) ($data['metadata'][self::ORDER_ID] ?? 0);
    }
}
