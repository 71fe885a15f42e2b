# Three replicas behind nginx, on http://127.0.0.1:8080.
name: variate

x-confined: &confined
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # Longer than a replica's drain delay and timeout together.
  stop_grace_period: 30s

x-replica: &replica
  <<: *confined
  image: variate:0.2.0
  pull_policy: never
  mem_limit: 2g
  environment:
    VARIATE_API_KEYS: ${VARIATE_API_KEYS:-}
    VARIATE_CORS_ORIGINS: ${VARIATE_CORS_ORIGINS:-}

# nginx looks a name up only when it starts, and a recreated container may get another address.
# So each replica has a fixed one, which nginx.conf lists too.
services:
  replica-1:
    <<: *replica
    networks: {default: {ipv4_address: 172.29.84.11}}
  replica-2:
    <<: *replica
    networks: {default: {ipv4_address: 172.29.84.12}}
  replica-3:
    <<: *replica
    networks: {default: {ipv4_address: 172.29.84.13}}

  gateway:
    <<: *confined
    image: nginx:1.28-alpine
    user: "101:101"
    entrypoint: [nginx, -p, /tmp, -e, stderr, -c, /etc/variate/nginx.conf]
    volumes: ["./nginx.conf:/etc/variate/nginx.conf:ro"]
    ports: ["${GATEWAY_ADDRESS:-127.0.0.1:8080}:8080"]
    networks: {default: {ipv4_address: 172.29.84.10}}
    depends_on:
      replica-1: {condition: service_healthy}
      replica-2: {condition: service_healthy}
      replica-3: {condition: service_healthy}

networks:
  default:
    ipam:
      config: [{subnet: 172.29.84.0/24}]
