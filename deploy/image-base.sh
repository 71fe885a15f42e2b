#!/usr/bin/env bash
# Makes a Debian base image with Python under the given name, with no container registry.
# Needs root, debootstrap and buildah. DEBIAN_MIRROR replaces debootstrap's own choice.
set -euo pipefail
name=$1
root=$(mktemp -d)
trap 'rm -rf --one-file-system "$root"' EXIT
chmod 755 "$root"

debootstrap --variant=minbase --include=python3,python3-venv,ca-certificates \
  bookworm "$root" ${DEBIAN_MIRROR:+"$DEBIAN_MIRROR"} >/dev/null
rm -rf "$root"/var/cache/apt/archives/*.deb "$root"/var/lib/apt/lists/*

# pip in the image reaches the index that it reaches on this machine, and trusts what it trusts.
bundle=/etc/ssl/certs/ca-certificates.crt
cp "${PIP_CERT:-$bundle}" "$root$bundle"
{
  echo "[global]"
  echo "cert = $bundle"
  echo "${PIP_INDEX_URL:+index-url = $PIP_INDEX_URL}"
} >"$root/etc/pip.conf"

container=$(buildah from scratch)
buildah add --quiet "$container" "$root" /
buildah config --env PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin "$container"
buildah commit --quiet --rm "$container" "$name"
