#!/usr/bin/env bash
# Gradescope runs this once, to build its Ubuntu image. The compiler is needed, not only a JRE.
set -euo pipefail
export DEBIAN_FRONTEND=noninteractive
apt-get update
apt-get install -y --no-install-recommends openjdk-17-jdk-headless fontconfig fonts-dejavu-core libharfbuzz0b
