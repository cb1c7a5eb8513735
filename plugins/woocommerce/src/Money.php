<?php

declare(strict_types=1);

namespace Bhuktani;

/** Bhuktani counts whole paisa, and WooCommerce rupees as decimal text. */
final class Money
{
    public const CURRENCY = 'NPR';
    /** Rs 1 and Rs 10 crore. */
    private const SMALLEST = 100;
    private const LARGEST = 10_000_000_000;

    /** Rounded before it is cast: 19.99 * 100 is a little less than 1999. */
    public static function toPaisa(string|float|int $rupees): int
    {
        return (int) round(round((float) $rupees, 2) * 100);
    }

    public static function toRupees(int $paisa): string
    {
        return sprintf('%d.%02d', intdiv($paisa, 100), $paisa % 100);
    }

    /** "Rs 1,23,456.50" */
    public static function format(int $paisa): string
    {
        return 'Rs ' . preg_replace('/\d(?=(\d\d)*\d{3}\.)/', '$0,', self::toRupees($paisa));
    }

    public static function canBePaid(int $paisa, string $currency): bool
    {
        return $currency === self::CURRENCY && $paisa >= self::SMALLEST && $paisa <= self::LARGEST;
    }
}
