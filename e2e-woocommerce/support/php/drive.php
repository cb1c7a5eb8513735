<?php

declare(strict_types=1);

if ($_GET['method'] === 'installWordPress') {
    define('WP_INSTALLING', true);
}
require __DIR__ . '/wp-load.php';
require_once ABSPATH . 'wp-admin/includes/admin.php';
require __DIR__ . '/Driver.php';

ob_start();
try {
    $answer = ShopTests\Driver::{$_GET['method']}(...json_decode(file_get_contents('php://input'), true));
} catch (Throwable $error) {
    http_response_code(500);
    $answer = (string) $error;
}
ob_end_clean();
echo json_encode($answer);
