# Bhuktani behind Caddy, which gets and renews the HTTPS certificate. Settings go in `.env` beside this file.
services:
  bhuktani:
    build: ..
    image: localhost/bhuktani
    restart: unless-stopped
    init: true
    stop_grace_period: 60s
    env_file: .env
    environment:
      BHUKTANI_URL: https://${DOMAIN:?Set DOMAIN in deploy/.env, as in DOMAIN=pay.example.com}
      BHUKTANI_TRUSTED_PROXIES: 172.30.80.0/28
    volumes:
      - data:/data
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    logging: &rotated
      driver: local

  caddy:
    image: docker.io/library/caddy:2
    restart: unless-stopped
    environment:
      DOMAIN: ${DOMAIN}
    ports:
      - "80:80"
      - "443:443"
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    networks:
      default:
        # So that `bhuktani doctor` reaches the site without leaving the machine.
        aliases:
          - ${DOMAIN}
    logging: *rotated

networks:
  default:
    ipam:
      config:
        - subnet: 172.30.80.0/28

volumes:
  data:
  certificates:
