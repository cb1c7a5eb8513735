<?php

declare(strict_types=1);

namespace Bhuktani;

/** A payment, as Bhuktani has just answered it. */
final class Payment
{
    public string $id;
    public string $status;
    public bool $isTest;
    public int $total;
    /** What the merchant has of it, after refunds. */
    public int $held;
    /** How much of the sale has gone back. */
    public int $refunded;
    public int $toReturn;
    public string $reviewReason;
    public string $checkoutUrl;
    public int $expiresAt;
    /** The provider and its reference, as a merchant would look for them in a statement. */
    public string $source;
    /** The attempt that pays it, as against a second payment. */
    public string $payerAttemptId = '';

    /** @param array<string, mixed> $fields */
    public function __construct(array $fields)
    {
        $this->id = $fields['id'];
        $this->status = $fields['status'];
        $this->isTest = $fields['is_test'];
        $this->total = $fields['total_amount'];
        $this->held = $fields['amount_received'];
        $this->refunded = $fields['refunded_amount'];
        $this->toReturn = $fields['amount_to_return'];
        $this->reviewReason = $fields['review_reason'] ?? '';
        $this->checkoutUrl = $fields['checkout_url'];
        $this->expiresAt = (int) strtotime($fields['expires_at']);
        $this->source = trim("{$fields['provider']} {$fields['provider_reference']}");
        foreach ($fields['attempts'] as ['id' => $id, 'status' => $status]) {
            $this->payerAttemptId = $status === 'succeeded' ? $id : $this->payerAttemptId;
        }
    }

    /** What it paid for the sale: its total, or another amount that the merchant accepted. */
    public function price(): int
    {
        return $this->held - $this->toReturn + $this->refunded;
    }

    public function wasPaid(): bool
    {
        return in_array($this->status, ['succeeded', 'partially_refunded', 'refunded'], true);
    }

    /** A shopper can still start to pay it. After a failed attempt they may try again. */
    public function isOpen(): bool
    {
        return $this->status === 'pending' || $this->status === 'failed';
    }

    /** Bhuktani does not let a payment expire while the provider may have its money. */
    public function isUndecided(): bool
    {
        return $this->isOpen() || $this->status === 'on_hold';
    }
}
