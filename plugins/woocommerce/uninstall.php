<?php

declare(strict_types=1);

defined('WP_UNINSTALL_PLUGIN') || exit;

require_once __DIR__ . '/autoload.php';

// Each order keeps its payments' ids and its notes: they are the shop's records.
if (!is_multisite()) {
    Bhuktani\Connection::forget();
    return;
}
foreach (get_sites(['fields' => 'ids', 'number' => 0]) as $site) {
    switch_to_blog((int) $site);
    Bhuktani\Connection::forget();
    restore_current_blog();
}
